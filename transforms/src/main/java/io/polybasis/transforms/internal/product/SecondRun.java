package io.polybasis.transforms.internal.product;

import io.polybasis.transforms.internal.precision.ExtendedVector;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.core.Norm;

/**
 * Shows a computation's error by repeating it with every input scaled, and moved by about two ulp.
 * That changes each rounding on the way, and includes what the input's own cancellation costs.
 */
final class SecondRun {
  private static final double SHAKE = 3 * Math.ulp(1.0);

  /** Random moves average out in a large sum, whose rounding only a common factor changes. */
  private static final double STRETCH = 1.375;

  private SecondRun() {}

  /** Runs a conversion, in any family, on a product that is exact to rounding. */
  static Measured measure(UnaryOperator<ExtendedVector> conversion, ExtendedVector product) {
    ExtendedVector again = conversion.apply(shaken(product, new SplittableRandom(1)));
    undoStretch(again, 1);
    ExtendedVector converted = conversion.apply(product);
    return new Measured(converted, distance(converted, again, converted.largestExponent()));
  }

  static ExtendedVector shaken(ExtendedVector c, SplittableRandom signs) {
    ExtendedVector shaken = new ExtendedVector(c.size);
    for (int k = 0; k < c.size; k++) {
      double factor = STRETCH + Math.copySign(SHAKE, (double) signs.nextInt());
      shaken.set(k, c.values[k] * factor, c.tiers[k]);
    }
    return shaken;
  }

  /** For a result that is linear in so many shaken inputs. */
  static void undoStretch(ExtendedVector c, int inputs) {
    double divisor = Math.pow(STRETCH, inputs);
    for (int k = 0; k < c.size; k++) {
      c.set(k, c.values[k] / divisor, c.tiers[k]);
    }
  }

  /** As a share of the largest coefficient, or of 2^exponent if that is more. */
  static double distance(ExtendedVector product, ExtendedVector again, int exponent) {
    double[] first = inUnits(product, exponent);
    return Norm.MAXIMUM.of(difference(first, inUnits(again, exponent)))
        / Math.max(1, Norm.MAXIMUM.of(first));
  }

  static double[] inUnits(ExtendedVector vector, int exponent) {
    double[] values = new double[vector.size];
    vector.store(-exponent, 0, values);
    return values;
  }

  static double[] difference(double[] first, double[] second) {
    double[] difference = new double[first.length];
    Arrays.setAll(difference, k -> first[k] - second[k]);
    return difference;
  }
}
