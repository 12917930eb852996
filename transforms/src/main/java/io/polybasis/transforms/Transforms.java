package io.polybasis.transforms;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.plan.PlanCache;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;
import java.util.Objects;

/**
 * Conversions in one call. They cost and fail as a {@link ConversionPlan} with the default options
 * does. Recent plans are kept for the next call, up to 128 MB or an eighth of the heap, whichever
 * is less. Safe to call from any thread.
 */
public final class Transforms {
  private static final PlanCache CACHE =
      new PlanCache(Math.min(128_000_000, Runtime.getRuntime().maxMemory() / 8));

  private Transforms() {}

  /**
   * Finds y with Σ yₖ Pₖ = Σ xₖ Tₖ.
   *
   * @param x Chebyshev coefficients; not modified
   * @return as many Legendre coefficients
   * @throws IllegalArgumentException if a coefficient is not finite
   */
  public static double[] chebyshevToLegendre(double[] x) {
    return convert(x, Basis.chebyshev(), Basis.legendre());
  }

  /**
   * Finds y with Σ yₖ Tₖ = Σ xₖ Pₖ.
   *
   * @param x Legendre coefficients; not modified
   * @return as many Chebyshev coefficients
   * @throws IllegalArgumentException if a coefficient is not finite
   */
  public static double[] legendreToChebyshev(double[] x) {
    return convert(x, Basis.legendre(), Basis.chebyshev());
  }

  /**
   * Expands a polynomial in another basis.
   *
   * @param x its coefficients; not modified
   * @param from their basis
   * @param to the basis wanted
   * @return as many coefficients in that basis
   * @throws IllegalArgumentException if a coefficient is not finite, or {@link
   *     ConversionPlan#builder} refuses the bases
   * @throws ArithmeticException if doubles cannot hold the result
   */
  public static double[] convert(double[] x, Basis from, Basis to) {
    int n = Objects.requireNonNull(x, "x").length;
    Pipeline pipeline = CACHE.find(key(from, to, n));
    if (pipeline != null) {
      return pipeline.apply("x", x);
    }
    ConversionPlan.Builder builder = ConversionPlan.builder(from, to, n);
    // G1 never moves a large array, so after the plan's own there may be no gap left for this one.
    double[] y = new double[n];
    kept(builder.build()).apply("x", x, y);
    return y;
  }

  /** The same plans, for vectors that need their exponents. */
  static ExtendedVector convertInPlace(ExtendedVector c, Basis from, Basis to) {
    if (!from.equals(to)) {
      pipeline(from, to, c.size).apply(c, Team.ALONE);
    }
    return c;
  }

  static Pipeline pipeline(Basis from, Basis to, int n) {
    Pipeline pipeline = CACHE.find(key(from, to, n));
    return pipeline != null ? pipeline : kept(ConversionPlan.builder(from, to, n).build());
  }

  private static Pipeline kept(ConversionPlan plan) {
    CACHE.keep(key(plan.from(), plan.to(), plan.size()), plan.pipeline);
    return plan.pipeline;
  }

  /** A list, since a new JVM takes 20 ms over the first equals of a record. */
  private static Object key(Basis from, Basis to, int n) {
    return Arrays.asList(from, to, n);
  }
}
