package io.polybasis.transforms.internal.calculus;

import io.polybasis.transforms.internal.evaluate.Evaluation;
import io.polybasis.transforms.internal.family.Recurrence;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.OutOfRange;
import io.polybasis.transforms.internal.recurrence.DecimalConversion;
import io.polybasis.transforms.internal.series.Expansion;
import io.polybasis.transforms.internal.series.RecentTables;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.apache.commons.numbers.core.Norm;
import org.apache.commons.numbers.core.Sum;

/**
 * Calculus from a family's recurrence alone, in O(n²) time, by the matrix whose column k holds p′ₖ.
 * Another basis would not serve: its coefficients are huge unless its weight is nearly this one.
 *
 * @param radius the length in x of one unit of the basis's variable
 * @param start the value of that variable at which an antiderivative is 0
 */
record MatrixCalculus(double radius, double start) implements Calculus {
  private static final int MAX_SIZE = 1024;
  private static final int FIRST_DIGITS = 25;

  /** Bounds n² × digits, to some seconds. */
  private static final double MAX_WORK = 2e8;

  private static final RecentTables<double[][]> RECENT =
      new RecentTables<>(MatrixCalculus::columns);

  @Override
  public Expansion derivative(Expansion series) {
    int length = series.length();
    double[][] columns = matrix(series.basis, length);
    double[] result = new double[series.size() - 1];
    for (int i = 0; i < length - 1; i++) {
      result[i] = row(columns, i, series.c, i + 1, length).getAsDouble() / radius;
    }
    return new Expansion(series.basis, result).times(1);
  }

  /** Solves for the series whose derivative this is, from the top. */
  @Override
  public Expansion antiderivative(Expansion series) {
    int length = series.length() + 1;
    series.basis.requireTerms(length);
    double[][] columns = matrix(series.basis, length);
    double[] result = new double[series.size() + 1];
    for (int k = length - 1; k > 0; k--) {
      result[k] =
          -row(columns, k - 1, result, k + 1, length).add(-series.c[k - 1]).getAsDouble()
              / columns[k][k - 1];
    }
    Expansion primitive = new Expansion(series.basis, result).times(radius);
    double atStart = OutOfRange.finite(new Evaluation(primitive).at(start));
    return primitive.plus(-1, new Expansion(ScaledFamily.MONOMIALS, new double[] {atStart}));
  }

  /** Only the values on the interval count, and Chebyshev coefficients hold those. */
  @Override
  public double integral(Expansion series) {
    return new ChebyshevCalculus(radius).integral(series);
  }

  private static Sum row(double[][] columns, int i, double[] c, int from, int to) {
    Sum sum = Sum.create();
    for (int k = from; k < to; k++) {
      sum.addProduct(columns[k][i], c[k]);
    }
    return sum;
  }

  private static double[][] matrix(ScaledFamily basis, int terms) {
    if (terms > MAX_SIZE) {
      throw new IllegalArgumentException(
          "calculus in %s takes O(n^2) time, so the degree must be under %s, but is %s"
              .formatted(basis, MAX_SIZE, terms - 1));
    }
    return RECENT.of(basis, terms);
  }

  /**
   * On an unbounded domain each degree cancels about a digit, so it doubles them until two agree.
   */
  private static double[][] columns(ScaledFamily basis, int terms) {
    int size = Math.min(terms, basis.size());
    double[][] last = null;
    for (int digits = FIRST_DIGITS; (double) size * size * digits <= MAX_WORK; digits *= 2) {
      double[][] next = columns(basis, size, new MathContext(digits));
      if (last != null && agree(last, next)) {
        return next;
      }
      last = next;
    }
    throw new ArithmeticException(
        "the derivatives of %s cancel too far to compute up to degree %s"
            .formatted(basis, size - 1));
  }

  /** With a few digits right in the first, the second has them all. */
  private static boolean agree(double[][] coarse, double[][] fine) {
    for (int k = 1; k < fine.length; k++) {
      double allowed = 1e-6 * Norm.MAXIMUM.of(fine[k]);
      for (int i = 0; i < k; i++) {
        if (!(Math.abs(coarse[k][i] - fine[k][i]) <= allowed && Double.isFinite(allowed))) {
          return false;
        }
      }
    }
    return true;
  }

  /** p′ₖ₊₁ = (slope·x + offset) p′ₖ − carry·p′ₖ₋₁ + slope·pₖ, with x as the Jacobi matrix. */
  private static double[][] columns(ScaledFamily basis, int size, MathContext precision) {
    Recurrence.Decimal[] steps = new Recurrence.Decimal[size];
    Arrays.setAll(steps, k -> basis.family().recurrence(k, precision));

    ExtendedVector scale = basis.scale().extended(size);
    double[][] columns = new double[size][];
    BigDecimal[] previous = {};
    BigDecimal[] column = {};
    for (int k = 0; k < size; k++) {
      columns[k] = new double[k];
      for (int i = 0; i < k; i++) {
        columns[k][i] =
            column[i].doubleValue()
                * ExtendedVector.shifted(
                    scale.values[k] / scale.values[i], scale.tiers[k] - scale.tiers[i]);
      }
      BigDecimal[] next =
          DecimalConversion.nextColumn(steps[k], column, previous, steps, precision);
      next[k] = next[k].add(steps[k].slope(), precision);
      previous = column;
      column = next;
    }
    return columns;
  }
}
