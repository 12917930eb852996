package io.polybasis.transforms.internal.plan;

import static io.polybasis.transforms.internal.math.GammaSequence.ONE;

import io.polybasis.transforms.internal.engine.DiagonalStage;
import io.polybasis.transforms.internal.engine.EndCorrection;
import io.polybasis.transforms.internal.engine.TieredProduct;
import io.polybasis.transforms.internal.engine.ToeplitzHankelMatrix;
import io.polybasis.transforms.internal.engine.bidiagonal.BidiagonalEngine;
import io.polybasis.transforms.internal.math.Bidiagonal;
import io.polybasis.transforms.internal.math.Diagonal;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.math.GammaSymbol;
import io.polybasis.transforms.internal.precision.CompensatedVector;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import io.polybasis.transforms.internal.route.Core;
import io.polybasis.transforms.internal.route.EndValues;
import io.polybasis.transforms.internal.route.Route;
import io.polybasis.transforms.internal.route.Step;
import io.polybasis.transforms.internal.run.ExtendedStage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * Plans any route on {@link ExtendedVector}s. Whole steps run together as bidiagonal matrices. A
 * dense step's diagonals are stages of their own, and merge with their neighbours.
 */
final class ExtendedPlanner {
  /** Moved into t, this keeps its entries normal even where the gap is the least double. */
  private static final int TOEPLITZ_POWER = 256;

  /** How many binary orders T∘H spans beyond t(1)/t(0), with the digits of a double. */
  private static final int CORE_ORDERS = 300;

  private final Route route;
  private final int size;
  private final Settings settings;
  private final List<ExtendedStage> stages = new ArrayList<>();

  // What is still to be applied: the diagonal, and then the whole steps.
  private GammaSequence diagonal;
  private final List<Bidiagonal> wholeSteps = new ArrayList<>();

  private ExtendedPlanner(Route route, int size, Settings settings) {
    this.route = route;
    this.size = size;
    this.settings = settings;
  }

  static List<ExtendedStage> stages(Route route, int size, Settings settings) {
    ExtendedPlanner planner = new ExtendedPlanner(route, size, settings);
    List<GammaSequence> scales =
        planner.inOrder(List.of(route.fromScale(), route.toScale().reciprocal()));
    planner.diagonal = scales.get(0);
    for (Step step : planner.inOrder(route.steps())) {
      if (step.bidiagonals().isEmpty()) {
        planner.addDense(step.terms().get(0));
      } else {
        planner.wholeSteps.addAll(planner.inOrder(step.bidiagonals()));
      }
    }
    planner.finishWith(scales.get(1));
    return planner.correctedAtEnds();
  }

  private List<ExtendedStage> correctedAtEnds() {
    List<EndValues> ends = route.endValues();
    List<ExtendedStage> corrected = stages;
    if (ends.size() == 2 && size > 1) {
      CompensatedVector before =
          ends.get(0).source().precise(size).subtract(ends.get(1).source().precise(size));
      CompensatedVector after =
          ends.get(0).target().precise(size).subtract(ends.get(1).target().precise(size));
      corrected = List.of(new EndCorrection(1, before, corrected, after));
    }
    if (!ends.isEmpty()) {
      corrected =
          List.of(
              new EndCorrection(
                  0,
                  ends.get(0).source().precise(size),
                  corrected,
                  ends.get(0).target().precise(size)));
    }
    return corrected;
  }

  /** Factors of a matrix in the order in which they meet the data. */
  private <T> List<T> inOrder(List<T> factors) {
    List<T> ordered = new ArrayList<>(factors);
    if (route.transposed()) {
      Collections.reverse(ordered);
    }
    return ordered;
  }

  private void addDense(Step.Term term) {
    List<GammaSequence> diagonals = inOrder(List.of(term.right(), term.left()));
    finishWith(diagonals.get(0));
    Core.Dense core = (Core.Dense) term.core();
    ToeplitzHankelMatrix matrix =
        new ToeplitzHankelMatrix(
            size,
            Diagonal.IDENTITY,
            new ToeplitzHankelMatrix.Core(
                core.stride(),
                new GammaSymbol(
                    core.toeplitz().times(new ScaledDoubleDouble(DD.ONE, TOEPLITZ_POWER))),
                new GammaSymbol(core.hankel()),
                true),
            Diagonal.IDENTITY,
            route.transposed(),
            route.log2Weight(term));
    // A gap that is nearly whole makes t tiny from its third entry on.
    int orders = CORE_ORDERS - (int) core.toeplitz().log2().applyAsDouble(2);
    int margin = 1 + orders / ExtendedVector.TIER;
    stages.add(new TieredProduct(settings.engine(matrix), margin, route.transposed()));
    diagonal = diagonals.get(1).times(new ScaledDoubleDouble(DD.ONE, -TOEPLITZ_POWER));
  }

  /** Adds the stages for all that is pending, and for one more diagonal after it. */
  private void finishWith(GammaSequence next) {
    if (!wholeSteps.isEmpty()) {
      stages.add(
          new BidiagonalEngine(
              size, diagonal, wholeSteps, route.outputScale(), route.transposed()));
      wholeSteps.clear();
      diagonal = ONE;
    }
    GammaSequence merged = diagonal.times(next);
    if (!merged.isOne()) {
      stages.add(new DiagonalStage(merged.extended(size)));
    }
  }
}
