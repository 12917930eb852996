package io.polybasis.transforms.internal.plan;

import io.polybasis.transforms.internal.engine.ExtendedDiagonal;
import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.math.ScaledDoubleDouble;
import io.polybasis.transforms.internal.math.Tabulation;
import io.polybasis.transforms.internal.recurrence.RecurrenceConversion;
import io.polybasis.transforms.internal.route.Order;
import io.polybasis.transforms.internal.route.Route;
import io.polybasis.transforms.internal.route.RoutedFamily;
import io.polybasis.transforms.internal.route.ScaledFamily;
import io.polybasis.transforms.internal.run.ExtendedStage;
import io.polybasis.transforms.internal.run.Pipeline;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * Plans the conversion between any two bases: by a route if there is one, or else by recurrence.
 */
public final class Conversions {
  private Conversions() {}

  /** The largest n that these bases convert at. */
  public static int maxSize(ScaledFamily from, ScaledFamily to) {
    return Route.exists(from.family(), to.family()) || isRescaling(from, to)
        ? Pipeline.MAX_SIZE
        : RecurrenceConversion.MAX_SIZE;
  }

  private static boolean isRescaling(ScaledFamily from, ScaledFamily to) {
    return from.family().weight().equals(to.family().weight());
  }

  /** The conversion, or its transpose. */
  @SuppressWarnings("ReferenceEquality")
  public static Pipeline plan(
      ScaledFamily from, ScaledFamily to, int size, boolean transposed, Settings settings) {
    // Not equals, which for a record costs a new JVM milliseconds.
    if (size == 0 || from == to) {
      return Planner.plan(Route.COPY, size, settings);
    }
    if (Route.exists(from.family(), to.family())) {
      Route route =
          Route.between(
              (RoutedFamily) from.family(),
              from.scale(),
              (RoutedFamily) to.family(),
              to.scale(),
              new Order(transposed, settings.maxLead(size)));
      return Planner.plan(route, size, settings);
    }

    ExtendedStage stage =
        isRescaling(from, to)
            ? rescaling(from, to, size)
            : new RecurrenceConversion(from, to, size, transposed);
    Pipeline.Shape shape = transposed ? Pipeline.Shape.LOWER : Pipeline.Shape.UPPER;
    return new Pipeline(size, List.of(stage), shape, Pipeline.UNBOUNDED, settings.threads());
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
    ratios.multiply(new Tabulation(from.scale().over(to.scale()), size).extended(size));
    return new ExtendedDiagonal(ratios);
  }
}
