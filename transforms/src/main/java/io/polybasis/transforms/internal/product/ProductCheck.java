package io.polybasis.transforms.internal.product;

import static io.polybasis.transforms.internal.product.SecondRun.difference;
import static io.polybasis.transforms.internal.product.SecondRun.distance;
import static io.polybasis.transforms.internal.product.SecondRun.inUnits;
import static io.polybasis.transforms.internal.product.SecondRun.shaken;

import io.polybasis.transforms.internal.family.EndGrowth;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.plan.Conversions;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import org.apache.commons.numbers.core.Norm;
import org.apache.commons.numbers.core.Sum;

/**
 * Measures the error of a way to multiply two Jacobi series.
 *
 * <p>It compares the product with a {@link SecondRun}. Large polynomials at an end magnify errors
 * that the largest coefficient hides, so there both results must be the factors' product.
 */
final class ProductCheck {
  private final Expansion f;
  private final Expansion g;
  private final FirstTerms firstTerms;

  /** The product's largest coefficient counts as at least 2^this. */
  private final int leastExponent;

  /** Both runs drop the same tiny terms, which may be worth 2^this in a coefficient. */
  private final int droppedExponent;

  /** Each end where the polynomials outgrow Legendre's, whose growth is ½. */
  private final List<End> ends = new ArrayList<>();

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
      return inUnits(product.times(polynomials), f.exponent + g.exponent);
    }

    private double miss(double[] terms) {
      return Math.abs(Sum.of(terms).addProduct(-f.value, g.value).getAsDouble());
    }
  }

  /**
   * Prepares for factors that are not zero.
   *
   * @param norms those of as many polynomials as the product has
   * @param mayCancel whether a product far smaller than its factors is judged by their size
   */
  ProductCheck(Expansion f, Expansion g, ExtendedVector norms, boolean mayCancel) {
    this.f = f;
    this.g = g;
    ScaledFamily basis = f.basis;
    firstTerms = new FirstTerms(f.family(), norms, Math.min(f.size(), g.size()));
    ExtendedVector first = f.extended();
    ExtendedVector second = g.extendedIn(basis);
    int meanOfF = meanExponent(first, basis, norms);
    int meanOfG = meanExponent(second, basis, norms);
    droppedExponent =
        meanOfF + meanOfG + normOfOne(basis) - norms.leastExponent() - ExtendedVector.KEPT_ORDERS;
    // A g that is huge only in the product's basis does not excuse an error of that size.
    int largestOfG = Math.min(second.largestExponent(), g.extended().largestExponent());
    int sizeOfG = g.basis.equals(basis) ? meanOfG : Math.min(meanOfG, ownMeanExponent(g));
    leastExponent =
        mayCancel
            ? Math.min(first.largestExponent() + sizeOfG, largestOfG + meanOfF)
            : Integer.MIN_VALUE;
    EndGrowth growth = f.family().endGrowth();
    for (int end : new int[] {-1, 1}) {
      if ((end > 0 ? growth.upper() : growth.lower()) > 0.5) {
        ExtendedVector polynomials = atEnd(basis, end, norms.size);
        ExtendedVector ofG = g.basis.equals(basis) ? polynomials : atEnd(g.basis, end, g.c.length);
        ends.add(
            new End(polynomials, factor(f.c, polynomials, meanOfF), factor(g.c, ofG, sizeOfG)));
      }
    }
  }

  /** The binary exponent of the norm of the constant 1. */
  static int normOfOne(ScaledFamily basis) {
    return basis.family().mass().orElseThrow().exponent() / 2;
  }

  /** The binary exponent of a series' root mean square under the weight. */
  private static int meanExponent(ExtendedVector c, ScaledFamily basis, ExtendedVector norms) {
    return (int) Math.floor(c.times(norms).log2Norm()) - normOfOne(basis);
  }

  private static int ownMeanExponent(Expansion g) {
    return meanExponent(g.extended(), g.basis, g.basis.norms().extended(g.size()));
  }

  private static ExtendedVector atEnd(ScaledFamily basis, int end, int size) {
    return basis.family().recurrenceFrom(end).atEnd().times(basis.scale()).extended(size);
  }

  private static Factor factor(double[] c, ExtendedVector atEnd, int meanExponent) {
    ExtendedVector terms = ExtendedVector.of(c).times(atEnd);
    int exponent = terms.toDoubles();
    double value = Sum.of(terms.values).getAsDouble();
    return new Factor(
        exponent,
        value,
        Norm.MANHATTAN.of(terms.values),
        Math.max(Math.abs(value), Math.scalb(1.0, meanExponent - exponent)));
  }

  /**
   * Runs a way to multiply, which may overwrite its factors. An error at an end is a share of the
   * size there.
   */
  Measured measure(BinaryOperator<ExtendedVector> way) {
    ExtendedVector product = run(way, f.extended(), g.extended());
    SplittableRandom signs = new SplittableRandom(1);
    ExtendedVector again = run(way, shaken(f.extended(), signs), shaken(g.extended(), signs));
    SecondRun.undoStretch(again, 2);
    int exponent = Math.max(leastExponent, product.largestExponent());
    double error = distance(product, again, exponent) + Math.scalb(1.0, droppedExponent - exponent);
    for (End end : ends) {
      error = Math.max(error, end.error(product, again));
    }
    return new Measured(product, Double.isNaN(error) ? Double.POSITIVE_INFINITY : error);
  }

  private ExtendedVector run(
      BinaryOperator<ExtendedVector> way, ExtendedVector first, ExtendedVector second) {
    ExtendedVector copy = new ExtendedVector(second.size);
    copy.copy(second);
    ExtendedVector start = firstTerms.of(first, Conversions.convert(copy, g.basis, f.basis));
    ExtendedVector product = way.apply(first, second);
    product.setStart(start);
    return product;
  }
}
