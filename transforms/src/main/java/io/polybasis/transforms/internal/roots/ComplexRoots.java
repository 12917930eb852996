package io.polybasis.transforms.internal.roots;

import io.polybasis.transforms.internal.calculus.Calculus;
import io.polybasis.transforms.internal.evaluate.Clenshaw;
import io.polybasis.transforms.internal.evaluate.Recurrences;
import io.polybasis.transforms.internal.family.Recurrence;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.math.Interval;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.OutOfRange;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;

/** All the roots of a series, as the eigenvalues of its comrade matrix (Barnett, 1975). */
public final class ComplexRoots {
  /** The eigenvalues take O(n³) time, which here is some seconds. */
  private static final int MAX_DEGREE = 1000;

  private static final int NEWTON_STEPS = 3;

  /**
   * Of the distance to the nearest other root. A longer step is one in a cluster, which it harms.
   */
  private static final double MAX_STEP = 0.01;

  private ComplexRoots() {}

  /** For a series on an interval. They ascend by real part, and then by imaginary part. */
  public static Complex_F64[] of(Expansion series, Interval interval) {
    RealRoots.requireNonZero(series);
    int degree = series.length() - 1;
    if (degree > MAX_DEGREE) {
      throw new IllegalArgumentException(
          "complex roots take O(n^3) time, so the degree must be at most %s, but is %s"
              .formatted(MAX_DEGREE, degree));
    }
    // Roots at 0 come out exactly, where an eigenvalue would keep only a share of its digits.
    int zeros =
        series.basis.equals(ScaledFamily.MONOMIALS)
            ? (int) Arrays.stream(series.c).takeWhile(c -> c == 0).count()
            : 0;
    List<Complex_F64> roots = new ArrayList<>(Collections.nCopies(zeros, new Complex_F64()));
    if (zeros < degree) {
      Expansion rest = new Expansion(series.basis, Arrays.copyOfRange(series.c, zeros, degree + 1));
      roots.addAll(
          polished(
              rest,
              eigenvalues(rest)
                  .orElseThrow(
                      () ->
                          new ArithmeticException(
                              "the eigenvalues for the roots did not converge"))));
    }
    return roots.stream()
        .map(
            t ->
                new Complex_F64(
                    OutOfRange.finite(interval.isUnit() ? t.real : interval.fromUnit(DD.of(t.real)))
                        + 0.0,
                    OutOfRange.finite(t.imaginary * interval.radius()) + 0.0))
        .sorted(
            Comparator.comparingDouble(Complex_F64::getReal)
                .thenComparingDouble(Complex_F64::getImaginary))
        .toArray(Complex_F64[]::new);
  }

  /**
   * An eigenvalue's error follows the largest root. Newton's method gives small ones their digits.
   */
  private static List<Complex_F64> polished(Expansion series, List<Complex_F64> roots) {
    Recurrences basis = Recurrences.of(series.basis, series.size());
    double[] slope = Calculus.of(series.basis, 1, 0).derivative(series).c;
    List<Complex_F64> polished = new ArrayList<>();
    for (Complex_F64 root : roots) {
      double room =
          roots.stream()
              .mapToDouble(other -> other.minus(root).getMagnitude())
              .sorted()
              .skip(1)
              .findFirst()
              .orElse(Double.POSITIVE_INFINITY);
      Complex_F64 z = root;
      for (int step = 0; step < NEWTON_STEPS; step++) {
        Complex_F64 value = Clenshaw.sum(basis, series.c, z);
        Complex_F64 next = z.minus(value.divide(Clenshaw.sum(basis, slope, z)));
        // Where a sum overflows, neither test passes.
        if (next.minus(root).getMagnitude() < MAX_STEP * room
            && Clenshaw.sum(basis, series.c, next).getMagnitude() < value.getMagnitude()) {
          z = next;
        }
      }
      polished.add(z);
    }
    return polished;
  }

  /** For a last coefficient that is not zero. Empty if the iteration fails. */
  static Optional<List<Complex_F64>> eigenvalues(Expansion series) {
    return Colleague.eigenvalues(comrade(series));
  }

  /** Multiplication by x modulo the series. Row i is for the polynomial of degree n − 1 − i. */
  private static DMatrixRMaj comrade(Expansion series) {
    int n = series.size() - 1;
    ExtendedVector c = series.extended().times(series.basis.scale().extended(n + 1));
    double up = series.family().recurrence(n - 1).up().hi();
    DMatrixRMaj matrix = new DMatrixRMaj(n, n);
    for (int i = 0; i < n; i++) {
      int k = n - 1 - i;
      Recurrence row = series.family().recurrence(k);
      matrix.add(
          0,
          i,
          OutOfRange.finite(
              -up * ExtendedVector.shifted(c.values[k] / c.values[n], c.tiers[k] - c.tiers[n])));
      matrix.add(i, i, row.level().hi());
      if (i > 0) {
        matrix.add(i, i - 1, row.up().hi());
      }
      if (k > 0) {
        matrix.add(i, i + 1, row.down().hi());
      }
    }
    return matrix;
  }
}
