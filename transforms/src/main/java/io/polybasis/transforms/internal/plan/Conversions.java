package io.polybasis.transforms.internal.plan;

import io.polybasis.transforms.internal.engine.DiagonalStage;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.kernel.KernelChoice;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import io.polybasis.transforms.internal.recurrence.RecurrenceConversion;
import io.polybasis.transforms.internal.recurrence.StoredConversion;
import io.polybasis.transforms.internal.route.Order;
import io.polybasis.transforms.internal.route.Route;
import io.polybasis.transforms.internal.run.Arguments;
import io.polybasis.transforms.internal.run.ExtendedStage;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.work.Team;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * Plans the conversion between any two bases: by a route if there is one, or else by recurrence.
 */
public final class Conversions {
  private static final PlanCache CACHE =
      new PlanCache(Math.min(128_000_000, Runtime.getRuntime().maxMemory() / 8));

  private Conversions() {}

  /** Refuses more coefficients than the method for these bases takes. */
  public static void requireSize(ScaledFamily from, ScaledFamily to, int n) {
    Arguments.requireSize(n);
    from.requireTerms(n);
    to.requireTerms(n);
    if (n > RecurrenceConversion.MAX_SIZE
        && !Route.exists(from.family(), to.family())
        && !isRescaling(from, to)
        && !BandedConversion.exists(from, to)) {
      throw new IllegalArgumentException(
          ("%s converts to %s in O(n^2) time, so n must be at most %s, but is %s; the fast routes are"
                  + " among Jacobi and among Laguerre bases whose parameters differ by at most %s")
              .formatted(from, to, RecurrenceConversion.MAX_SIZE, n, Route.MAX_GAP));
    }
  }

  private static boolean isRescaling(ScaledFamily from, ScaledFamily to) {
    return from.family().equals(to.family())
        || (from.family().weight().isPresent()
            && from.family().weight().equals(to.family().weight()));
  }

  /** Converts with the default options, by a plan that is kept for the next call. */
  public static double[] convert(double[] x, ScaledFamily from, ScaledFamily to) {
    // G1 never moves a large array, so after the plan's own there may be no gap left for this one.
    double[] y = new double[x.length];
    cached(from, to, x.length).apply("x", x, y);
    return y;
  }

  /** The same in place, for a vector that needs its exponents. */
  public static ExtendedVector convert(ExtendedVector c, ScaledFamily from, ScaledFamily to) {
    if (!from.equals(to)) {
      cached(from, to, c.size).apply(c, Team.ALONE);
    }
    return c;
  }

  private static Pipeline cached(ScaledFamily from, ScaledFamily to, int n) {
    Pipeline pipeline = CACHE.find(from, to, n);
    if (pipeline == null) {
      KernelChoice.requireValid();
      requireSize(from, to, n);
      pipeline = plan(from, to, n, false, Settings.DEFAULT);
      CACHE.keep(from, to, pipeline);
    }
    return pipeline;
  }

  /** The conversion, or its transpose. */
  public static Pipeline plan(
      ScaledFamily from, ScaledFamily to, int size, boolean transposed, Settings settings) {
    if (size == 0 || from.equals(to)) {
      return Planner.plan(Route.COPY, size, settings);
    }
    if (Route.exists(from.family(), to.family())) {
      Route route =
          Route.between(
              from.family(),
              from.scale(),
              to.family(),
              to.scale(),
              new Order(transposed, settings.maxLead(size)));
      return Planner.plan(route, size, settings);
    }

    if (BandedConversion.exists(from, to)) {
      return BandedConversion.plan(from, to, size, transposed, settings);
    }
    if (!isRescaling(from, to)) {
      return StoredConversion.plan(
          new RecurrenceConversion(from, to, size, transposed), size, settings.threads());
    }
    Pipeline.Shape shape = transposed ? Pipeline.Shape.LOWER : Pipeline.Shape.UPPER;
    return new Pipeline(
        size, List.of(rescaling(from, to, size)), shape, Pipeline.UNBOUNDED, settings.threads());
  }

  /** The ratios of the leading coefficients. */
  private static ExtendedStage rescaling(ScaledFamily from, ScaledFamily to, int size) {
    ExtendedVector ratios = new ExtendedVector(size);
    ScaledDoubleDouble ratio = ScaledDoubleDouble.ONE;
    for (int k = 0; k < size; k++) {
      ratios.set(k, ratio);
      DD slope = from.family().recurrence(k).slope();
      ratio = ratio.times(slope.divide(to.family().recurrence(k).slope()));
      // An int would wrap round; this far out every entry has long been beyond doubles.
      ratio =
          Math.abs(ratio.exponent()) > 1 << 28
              ? new ScaledDoubleDouble(DD.ONE, Integer.signum(ratio.exponent()) << 27)
              : ratio;
    }
    ratios.multiply(from.scale().over(to.scale()).extended(size));
    return new DiagonalStage(ratios);
  }
}
