package io.polybasis.transforms.internal.plan;

import io.polybasis.transforms.internal.engine.Product;
import io.polybasis.transforms.internal.math.GammaSymbol;
import io.polybasis.transforms.internal.math.Tabulation;
import io.polybasis.transforms.internal.route.Core;
import io.polybasis.transforms.internal.route.Step;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.run.Stage;
import java.util.ArrayList;
import java.util.List;

/** Turns a route's steps, which are formulas, into stages for one size. */
public final class Planner {
  private Planner() {}

  public static Pipeline plan(List<Step> steps, int size, boolean transposed, Settings settings) {
    List<Stage> stages = new ArrayList<>();
    for (Step step : size == 0 ? List.<Step>of() : steps) {
      Step.Term term = step.terms().get(0);
      Core.Dense core = (Core.Dense) term.core();
      stages.add(
          settings.engine(
              new Product(
                  size,
                  core.stride(),
                  new Tabulation(term.left(), size).diagonal(0, size, 0),
                  new GammaSymbol(core.toeplitz()),
                  new GammaSymbol(core.hankel()),
                  new Tabulation(term.right(), size).diagonal(0, size, 0),
                  true,
                  transposed)));
    }
    Pipeline.Shape shape = transposed ? Pipeline.Shape.LOWER : Pipeline.Shape.UPPER;
    return new Pipeline(size, stages, shape, 0, settings.threads());
  }
}
