package io.polybasis.transforms.internal.product;

import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.plan.Conversions;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.run.Magnitudes;
import io.polybasis.transforms.internal.series.Expansion;
import io.polybasis.transforms.internal.series.RecentTables;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.core.Norm;

/** A short product through Chebyshev coefficients in plain doubles, for bases like Legendre's. */
final class PlainProduct {

  /** For the estimate, which the error itself seldom exceeds by half. */
  private static final double MAX_ERROR = 4e-15;

  /** The most that a Chebyshev series' error, in the Euclidean norm, becomes in one coefficient. */
  private static final RecentTables<Double> GAINS = new RecentTables<>(PlainProduct::gain);

  private PlainProduct() {}

  /**
   * Smooth errors add up in the first coefficients. Rough ones spread evenly over all, and count
   * most where the norms are least.
   */
  private static double gain(ScaledFamily basis, int size) {
    ExtendedVector norms = basis.norms().extended(size);
    int one = ProductCheck.normOfOne(basis);
    return Math.max(
        Math.scalb(1.0, one - norms.view(2).leastExponent()),
        Math.scalb(1.0, one - norms.leastExponent()) / Math.sqrt(size));
  }

  /** Empty unless the estimated error is small enough. */
  static Optional<ExtendedVector> of(Expansion f, Expansion g) {
    if (!suits(f) || !suits(g)) {
      return Optional.empty();
    }
    int size = f.size() + g.size() - 1;
    double[] p = Conversions.convert(f.c, f.basis, ScaledFamily.CHEBYSHEV);
    double[] q = Conversions.convert(g.c, g.basis, ScaledFamily.CHEBYSHEV);
    double factors = Norm.EUCLIDEAN.of(p) * Norm.EUCLIDEAN.of(q);
    double[] chebyshev = Arrays.copyOf(ChebyshevProduct.of(p, q), size);
    double[] product = Conversions.convert(chebyshev, ScaledFamily.CHEBYSHEV, f.basis);

    double error =
        Math.ulp(1.0) * (factors + Norm.EUCLIDEAN.of(chebyshev)) * GAINS.of(f.basis, size);
    return error <= MAX_ERROR * Norm.MAXIMUM.of(product)
        ? Optional.of(ExtendedVector.of(product))
        : Optional.empty();
  }

  private static boolean suits(Expansion series) {
    return series.family().endGrowth().isEven() && Magnitudes.isModest(series.c);
  }
}
