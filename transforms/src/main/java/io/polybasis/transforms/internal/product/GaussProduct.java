package io.polybasis.transforms.internal.product;

import io.polybasis.transforms.internal.evaluate.NodalPlanner;
import io.polybasis.transforms.internal.evaluate.Use;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.plan.Settings;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.rule.Rule;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.work.Team;
import java.util.function.BinaryOperator;

/** Multiplies two Jacobi series at the Gauss nodes of the first one's basis. */
final class GaussProduct implements BinaryOperator<ExtendedVector> {
  /** The recurrence to this degree takes about as long as the rest of a product. */
  private static final int LOW_DEGREES = 512;

  /** The low degrees are worth it if their norms grow by more binary orders than this. */
  private static final int MAX_GROWTH = 2;

  private final int size;
  private final NodalPlanner planner;
  private final Pipeline synthesisOfF;
  private final Pipeline synthesisOfG;
  private final Pipeline analysis;

  /**
   * The fast analysis errs evenly over the orthonormal coefficients, which swamps those of
   * polynomials with small norms. So many first ones come from the recurrence instead.
   */
  private final int low;

  /** Prepares for a product with as many terms as there are norms of polynomials. */
  GaussProduct(ScaledFamily basis, ScaledFamily basisOfG, ExtendedVector norms) {
    size = norms.size;
    Rule rule = Rule.of(basis.family().weight().orElseThrow(), size, false, false);
    planner = new NodalPlanner(basis, size, basis, rule, false, Settings.DEFAULT);
    synthesisOfF = planner.synthesis(false, Use.IN_COMPUTATION);
    synthesisOfG =
        basisOfG.equals(basis)
            ? synthesisOfF
            : new NodalPlanner(basisOfG, size, basis, rule, false, Settings.DEFAULT)
                .synthesis(false, Use.IN_COMPUTATION);
    analysis = planner.analysis(false, Use.IN_COMPUTATION);
    int count = Math.min(size, LOW_DEGREES);
    low = norms.exponent(count - 1) - norms.exponent(0) > MAX_GROWTH ? count : 0;
  }

  @Override
  public ExtendedVector apply(ExtendedVector f, ExtendedVector g) {
    ExtendedVector product = values(f, synthesisOfF);
    product.multiply(values(g, synthesisOfG));
    ExtendedVector first =
        low > 0 ? planner.firstCoefficients(product, low) : new ExtendedVector(0);
    analysis.apply(product, Team.ALONE);
    product.setStart(first);
    return product;
  }

  private ExtendedVector values(ExtendedVector coefficients, Pipeline synthesis) {
    ExtendedVector values = ExtendedVector.zeros(size);
    values.setStart(coefficients);
    synthesis.apply(values, Team.ALONE);
    return values;
  }
}
