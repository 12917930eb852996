package io.polybasis.transforms.internal.polynomial;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.math.Tabulation;
import io.polybasis.transforms.internal.route.Jacobi;
import io.polybasis.transforms.internal.route.ScaledFamily;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import org.apache.commons.numbers.core.Norm;
import org.apache.commons.numbers.core.Sum;

/**
 * Measures the error of a way to multiply two Jacobi series.
 *
 * <p>It multiplies again with every coefficient moved by two ulp. That changes each rounding on the
 * way, and shows what the factors' own cancellation costs. Large polynomials at an end magnify
 * errors that the largest coefficient hides, so there both results must be the factors' product.
 */
public final class ProductCheck {
  private static final double SHAKE = 2 * Math.ulp(1.0);

  private final double[] f;
  private final double[] g;

  /** Each end where the polynomials outgrow Legendre's. */
  private final List<End> ends = new ArrayList<>();

  /** The error is a share of the largest coefficient, or of the size at an end if that is more. */
  public record Result(ExtendedVector product, double error) {}

  /**
   * A factor at an end, in units of 2^exponent.
   *
   * @param size its value there, or its mean size over the interval if that is more
   */
  private record Factor(int exponent, double value, double terms, double size) {}

  private record End(ExtendedVector polynomials, Factor f, Factor g) {
    /**
     * A share of the factors' terms, or of the product's if those are larger. But the product's may
     * be noise that cancels here, so they count only as far as both results agree on them.
     */
    double error(ExtendedVector product, ExtendedVector again) {
      double[] first = terms(product);
      double[] second = terms(again);
      double miss = Math.max(miss(first), miss(second));
      return Math.min(
          miss / Math.max(f.terms * g.size, f.size * g.terms),
          (miss + Norm.MANHATTAN.of(difference(first, second))) / Norm.MANHATTAN.of(first));
    }

    private double[] terms(ExtendedVector product) {
      return inUnits(times(product, polynomials), f.exponent + g.exponent);
    }

    private double miss(double[] terms) {
      return Math.abs(Sum.of(terms).addProduct(-f.value, g.value).getAsDouble());
    }
  }

  /** For factors that are not zero, and the norms of as many polynomials as their product has. */
  public ProductCheck(ScaledFamily basis, ExtendedVector norms, double[] f, double[] g) {
    this.f = f;
    this.g = g;
    Jacobi family = (Jacobi) basis.family();
    int rootOfMass = family.weight().orElseThrow().mass().exponent() / 2;
    for (int end : new int[] {-1, 1}) {
      if ((end > 0 ? family.alpha() : family.beta()).hi() > 0) {
        GammaSequence atEnd = family.recurrenceFrom(end).atEnd().times(basis.scale());
        ExtendedVector polynomials = new Tabulation(atEnd, norms.size).extended(norms.size);
        ends.add(
            new End(
                polynomials,
                factor(f, polynomials, norms, rootOfMass),
                factor(g, polynomials, norms, rootOfMass)));
      }
    }
  }

  private static Factor factor(
      double[] c, ExtendedVector atEnd, ExtendedVector norms, int rootOfMass) {
    ExtendedVector terms = times(ExtendedVector.of(c), atEnd);
    int exponent = terms.toDoubles();
    double[] orthonormal = inUnits(times(ExtendedVector.of(c), norms), exponent + rootOfMass);
    double value = Sum.of(terms.values).getAsDouble();
    return new Factor(
        exponent,
        value,
        Norm.MANHATTAN.of(terms.values),
        Math.max(Math.abs(value), Norm.EUCLIDEAN.of(orthonormal)));
  }

  private static ExtendedVector times(ExtendedVector c, ExtendedVector table) {
    ExtendedVector product = new ExtendedVector(c.size);
    product.copy(c);
    product.multiply(table);
    return product;
  }

  /** Runs a way to multiply, which may overwrite its factors. */
  public Result measure(BinaryOperator<ExtendedVector> way) {
    ExtendedVector product = way.apply(ExtendedVector.of(f), ExtendedVector.of(g));
    SplittableRandom signs = new SplittableRandom(1);
    ExtendedVector again = way.apply(shaken(f, signs), shaken(g, signs));
    double error = distance(product, again);
    for (End end : ends) {
      error = Math.max(error, end.error(product, again));
    }
    return new Result(product, Double.isNaN(error) ? Double.POSITIVE_INFINITY : error);
  }

  private static ExtendedVector shaken(double[] c, SplittableRandom signs) {
    ExtendedVector shaken = ExtendedVector.of(c);
    for (int k = 0; k < c.length; k++) {
      double factor = 1 + Math.copySign(SHAKE, (double) signs.nextInt());
      shaken.set(k, shaken.values[k] * factor, shaken.tiers[k]);
    }
    return shaken;
  }

  private static double distance(ExtendedVector product, ExtendedVector again) {
    int exponent = product.largestExponent();
    double[] first = inUnits(product, exponent);
    return Norm.MAXIMUM.of(difference(first, inUnits(again, exponent))) / Norm.MAXIMUM.of(first);
  }

  private static double[] inUnits(ExtendedVector vector, int exponent) {
    double[] values = new double[vector.size];
    vector.store(-exponent, 0, values);
    return values;
  }

  private static double[] difference(double[] first, double[] second) {
    double[] difference = new double[first.length];
    Arrays.setAll(difference, k -> first[k] - second[k]);
    return difference;
  }
}
