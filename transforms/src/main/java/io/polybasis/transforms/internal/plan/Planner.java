package io.polybasis.transforms.internal.plan;

import io.polybasis.transforms.internal.engine.BandedEngine;
import io.polybasis.transforms.internal.engine.BandedEngine.Kind;
import io.polybasis.transforms.internal.engine.Product;
import io.polybasis.transforms.internal.math.Diagonal;
import io.polybasis.transforms.internal.math.GammaSymbol;
import io.polybasis.transforms.internal.math.Symbol;
import io.polybasis.transforms.internal.math.Tabulation;
import io.polybasis.transforms.internal.route.Core;
import io.polybasis.transforms.internal.route.Step;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.run.SumOfStages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns a route's steps, which are formulas, into stages for one size. */
public final class Planner {
  private final int size;
  private final boolean transposed;
  private final Settings settings;
  private int swing;

  private Planner(int size, boolean transposed, Settings settings) {
    this.size = size;
    this.transposed = transposed;
    this.settings = settings;
  }

  public static Pipeline plan(List<Step> steps, int size, boolean transposed, Settings settings) {
    Planner planner = new Planner(size, transposed, settings);
    List<Stage> stages = new ArrayList<>();
    for (int k = 0; size > 0 && k < steps.size(); k++) {
      stages.add(planner.stage(steps.get(transposed ? steps.size() - 1 - k : k)));
    }
    Pipeline.Shape shape = transposed ? Pipeline.Shape.LOWER : Pipeline.Shape.UPPER;
    return new Pipeline(size, stages, shape, planner.swing, settings.threads());
  }

  private Stage stage(Step step) {
    return step.terms().stream()
        .map(this::stage)
        .reduce((a, b) -> new SumOfStages(size, a, b))
        .orElseThrow();
  }

  private Stage stage(Step.Term term) {
    Core core = term.core();
    Tabulation left = new Tabulation(term.left(), size);
    Tabulation right = new Tabulation(term.right(), size);
    int reach =
        core instanceof Core.Identity ? 0 : core instanceof Core.Difference ? core.stride() : size;
    List<Window> windows = Window.cover(left, right, size, reach);
    int orders =
        windows.stream().mapToInt(w -> Math.abs(w.exponent()) + w.spread()).max().orElseThrow();
    swing += orders + Math.getExponent((double) size) + 2;

    Window first = windows.get(0);
    if (first.isWhole(size)) {
      int power = first.rightExponent();
      return engine(core, 0, size, left.diagonal(size, power), right.diagonal(size, -power));
    }
    List<Stage> stages = windows.stream().map(window -> stage(core, window, left, right)).toList();
    return new WindowedStage(size, windows, stages, transposed);
  }

  private Stage stage(Core core, Window window, Tabulation left, Tabulation right) {
    double[] rows = new double[window.size()];
    left.fill(window.firstRow(), window.to(), -window.leftExponent(), rows, 0);
    double[] columns = new double[window.size()];
    int unused = window.from() - window.firstRow();
    right.fill(window.from(), window.to(), -window.rightExponent(), columns, unused);
    Arrays.fill(columns, 0, unused, columns[unused]);
    return engine(
        core, window.firstRow(), window.size(), Diagonal.table(rows), Diagonal.table(columns));
  }

  /** The engine for the core's rows and columns from {@code offset} on. */
  private Stage engine(Core core, int offset, int count, Diagonal left, Diagonal right) {
    int stride = core.stride();
    if (core instanceof Core.Dense dense) {
      Symbol toeplitz = new GammaSymbol(dense.toeplitz());
      Symbol hankel = new GammaSymbol(dense.hankel()).shifted(2 * offset / stride);
      return settings.engine(
          new Product(count, stride, left, toeplitz, hankel, right, true, transposed));
    }
    Kind kind =
        core instanceof Core.Sum
            ? Kind.SUM
            : core instanceof Core.Difference ? Kind.DIFFERENCE : Kind.IDENTITY;
    return new BandedEngine(count, kind, stride, left, right, transposed);
  }
}
