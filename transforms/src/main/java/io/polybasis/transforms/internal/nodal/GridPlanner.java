package io.polybasis.transforms.internal.nodal;

import io.polybasis.transforms.internal.engine.BandedEngine;
import io.polybasis.transforms.internal.grid.Nodes;
import io.polybasis.transforms.internal.grid.SamplingStage;
import io.polybasis.transforms.internal.math.Band;
import io.polybasis.transforms.internal.math.Diagonal;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.plan.Conversions;
import io.polybasis.transforms.internal.plan.EngineKind;
import io.polybasis.transforms.internal.plan.Settings;
import io.polybasis.transforms.internal.route.Jacobi;
import io.polybasis.transforms.internal.route.Route;
import io.polybasis.transforms.internal.route.ScaledFamily;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.run.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;

/** Transforms on a grid, which go through Chebyshev coefficients. */
public final class GridPlanner implements NodalPlanner {
  /** Up to this size the recurrence takes some milliseconds, which is worth its digits. */
  static final int MAX_RECURRENCE_SIZE = 4096;

  private static final ScaledFamily LEGENDRE =
      new ScaledFamily(new Jacobi(DD.ZERO, DD.ZERO), GammaSequence.ONE);

  private final ScaledFamily basis;
  private final Nodes nodes;
  private final Nodes.Sampler sampler;
  private final Settings settings;
  private final boolean byRecurrence;

  /** Takes whether the basis's values at the ends may swamp those in the middle. */
  public GridPlanner(ScaledFamily basis, boolean swamps, Nodes nodes, Settings settings) {
    this.basis = basis;
    this.nodes = nodes;
    this.settings = settings;
    sampler = nodes.sampler();
    byRecurrence =
        settings.names(EngineKind.DIRECT)
            || (settings.named().isEmpty() && swamps && nodes.size() <= MAX_RECURRENCE_SIZE)
            || !Route.exists(basis.family(), ScaledFamily.CHEBYSHEV.family());
  }

  @Override
  public Pipeline synthesis(boolean transposed) {
    int n = nodes.size();
    if (byRecurrence) {
      RecurrenceSums sums = new RecurrenceSums(basis, n, new Points(n, nodes::precisePoint));
      return Pipeline.ofExtended(
          n,
          new NodalStage(Optional.empty(), sums, JacobiSums.Accuracy.POINTWISE, transposed),
          settings.threads());
    }
    return Pipeline.product(
        List.of(
            convert(basis, ScaledFamily.CHEBYSHEV, transposed),
            alone(new SamplingStage(n, sampler, true, transposed))),
        transposed);
  }

  @Override
  public Pipeline analysis(boolean transposed) {
    int n = nodes.size();
    List<Pipeline> factors =
        new ArrayList<>(List.of(alone(new SamplingStage(n, sampler, false, transposed))));
    ScaledFamily reached = ScaledFamily.CHEBYSHEV;
    if (nodes.isGaussian()) {
      // The transposed conversion turns integrals against Tₖ into integrals against Pₖ.
      reached = LEGENDRE;
      factors.add(convert(reached, ScaledFamily.CHEBYSHEV, !transposed));
      Diagonal norms = Diagonal.affine(0.5, 0.5, 1);
      factors.add(alone(new BandedEngine(n, Band.IDENTITY, 1, norms, Diagonal.IDENTITY, false)));
    }
    factors.add(convert(reached, basis, transposed));
    return Pipeline.product(factors, transposed);
  }

  private Pipeline convert(ScaledFamily from, ScaledFamily to, boolean transposed) {
    return Conversions.plan(from, to, nodes.size(), transposed, settings);
  }

  private Pipeline alone(Stage stage) {
    return Pipeline.of(nodes.size(), stage, settings.threads());
  }
}
