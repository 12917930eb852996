package io.polybasis.transforms.internal.plan;

import static io.polybasis.transforms.internal.math.GammaSequence.ONE;

import io.polybasis.transforms.internal.engine.BandedEngine;
import io.polybasis.transforms.internal.engine.ToeplitzHankelMatrix;
import io.polybasis.transforms.internal.math.Band;
import io.polybasis.transforms.internal.math.Diagonal;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.math.GammaSymbol;
import io.polybasis.transforms.internal.math.Tabulation;
import io.polybasis.transforms.internal.route.Core;
import io.polybasis.transforms.internal.route.Route;
import io.polybasis.transforms.internal.route.Step;
import io.polybasis.transforms.internal.run.ExtendedStage;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.run.SumOfStages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Turns a route's steps, which are formulas, into stages for one size. They work on plain doubles
 * if the route is not delicate and its diagonals are modest. The {@link ExtendedPlanner} takes the
 * rest.
 */
public final class Planner {
  /** A term with the bases' scales merged in, and the weights of its rows. */
  private record ScaledTerm(Step.Term term, IntToDoubleFunction log2Weight, Extent extent) {}

  private final Route route;
  private final int size;
  private final Settings settings;

  private Planner(Route route, int size, Settings settings) {
    this.route = route;
    this.size = size;
    this.settings = settings;
  }

  public static Pipeline plan(Route route, int size, Settings settings) {
    Pipeline.Shape shape = route.transposed() ? Pipeline.Shape.LOWER : Pipeline.Shape.UPPER;
    if (size == 0 || route.isCopy()) {
      return new Pipeline(size, List.of(), shape, 0, settings.threads());
    }
    Planner planner = new Planner(route, size, settings);
    List<List<ScaledTerm>> steps = route.delicate() ? List.of() : planner.scaledSteps();
    int maxExponentChange = route.delicate() ? Pipeline.UNBOUNDED : maxExponentChange(steps);
    List<ExtendedStage> stages =
        maxExponentChange > Pipeline.MAX_PLAIN_CHANGE
            ? ExtendedPlanner.stages(route, size, settings)
            : planner.stages(steps);
    return new Pipeline(size, stages, shape, maxExponentChange, settings.threads());
  }

  /** Between steps the data keeps the source's scale, so that the scales cost no pass. */
  private List<List<ScaledTerm>> scaledSteps() {
    if (route.steps().isEmpty()) {
      Step.Term rescaling =
          new Step.Term(
              route.fromScale().over(route.toScale()), new Core.Banded(Band.IDENTITY, 1), ONE);
      return List.of(List.of(new ScaledTerm(rescaling, i -> 0, Extent.of(rescaling, size))));
    }
    List<List<ScaledTerm>> steps = new ArrayList<>();
    for (Step step : route.steps()) {
      boolean last = steps.size() == route.steps().size() - 1;
      GammaSequence after = (last ? route.toScale() : route.fromScale()).reciprocal();
      List<ScaledTerm> terms = new ArrayList<>();
      for (Step.Term term : step.terms()) {
        Step.Term scaled = term.between(after, route.fromScale());
        terms.add(new ScaledTerm(scaled, route.log2Weight(term), Extent.of(scaled, size)));
      }
      steps.add(terms);
    }
    return steps;
  }

  /**
   * The steps' gains add up, and count both ways: the result may shrink while an error grows. A
   * step undoes its own diagonals' reach, which counts once.
   */
  private static int maxExponentChange(List<List<ScaledTerm>> steps) {
    int gains = 0;
    int reach = 0;
    for (List<ScaledTerm> terms : steps) {
      int gain = 0;
      for (ScaledTerm term : terms) {
        gain = Math.max(gain, term.extent.gain());
        reach = Math.max(reach, term.extent.reach());
      }
      gains += gain;
    }
    return gains + reach / 2;
  }

  private List<ExtendedStage> stages(List<List<ScaledTerm>> steps) {
    List<ExtendedStage> stages = new ArrayList<>();
    for (List<ScaledTerm> terms : steps) {
      Stage sum = stage(terms.get(0));
      for (int k = 1; k < terms.size(); k++) {
        sum = new SumOfStages(size, sum, stage(terms.get(k)));
      }
      stages.add(sum);
    }
    if (route.transposed()) {
      Collections.reverse(stages);
    }
    return stages;
  }

  private Stage stage(ScaledTerm scaled) {
    int power = scaled.extent.balance();
    Diagonal left = new Tabulation(scaled.term.left(), size).diagonal(size, power);
    Diagonal right = new Tabulation(scaled.term.right(), size).diagonal(size, -power);
    Core core = scaled.term.core();
    if (core instanceof Core.Dense dense) {
      return settings.engine(
          new ToeplitzHankelMatrix(
              size,
              left,
              new ToeplitzHankelMatrix.Core(
                  core.stride(),
                  new GammaSymbol(dense.toeplitz()),
                  new GammaSymbol(dense.hankel()),
                  true),
              right,
              route.transposed(),
              scaled.log2Weight));
    }
    return new BandedEngine(
        size, ((Core.Banded) core).band(), core.stride(), left, right, route.transposed());
  }
}
