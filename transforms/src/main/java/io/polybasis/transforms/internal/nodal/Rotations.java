package io.polybasis.transforms.internal.nodal;

import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.route.Jacobi;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * Writes (1 − x)^m (1 + x)^l times an orthonormal Jacobi series as one with small parameters.
 *
 * <p>A factor that lowers a parameter by 2 keeps the norm, and is a sweep of Givens rotations
 * (Slevinsky, 2019). So this loses nothing, where a conversion has a condition number of n^α.
 */
final class Rotations {
  /**
   * A parameter a > 0 that remains costs every point n^a ulp. One more factor, which lowers it by
   * 1, costs the points near its end n^(1.5 − a) instead. Here the two are equal.
   */
  private static final double MAX_REMAINING = 0.75;

  /** m and l. */
  final int upperPower;

  final int lowerPower;
  final Jacobi reduced;

  private final List<Sweep> sweeps = new ArrayList<>();

  Rotations(Jacobi family) {
    DD alpha = reduce(family.alpha(), family.beta(), 1);
    upperPower = sweeps.size();
    DD beta = reduce(family.beta(), alpha, -1);
    lowerPower = sweeps.size() - upperPower;
    reduced = new Jacobi(alpha, beta);
  }

  /** Adds the sweeps for one end, and returns what they leave of its parameter. */
  private DD reduce(DD parameter, DD other, int end) {
    DD remaining = parameter;
    while (remaining.hi() > MAX_REMAINING) {
      boolean rotates = remaining.subtract(1).hi() > 0;
      remaining = remaining.subtract(rotates ? 2 : 1);
      double near = remaining.add(1).hi();
      double far = other.add(1).hi();
      sweeps.add(rotates ? new Givens(near, far, end) : new Bidiagonal(near, far, end));
    }
    return remaining;
  }

  /** Whether no reduced polynomial is much larger or smaller at an end than in the middle. */
  boolean leavesEvenSizes() {
    return Math.min(reduced.alpha().hi(), reduced.beta().hi()) >= -0.5
        && Math.max(reduced.alpha().hi(), reduced.beta().hi()) <= 0
        && sweeps.stream().allMatch(Givens.class::isInstance);
  }

  /** How many terms the series gains. */
  int sweeps() {
    return sweeps.size();
  }

  /** Replaces so many coefficients by those of the product. */
  void multiply(double[] c, int terms) {
    for (int s = 0; s < sweeps.size(); s++) {
      sweeps.get(s).multiply(c, terms + s);
    }
  }

  /** The transpose, which leaves so many coefficients. */
  void multiplyTransposed(double[] c, int terms) {
    for (int s = sweeps.size() - 1; s >= 0; s--) {
      sweeps.get(s).multiplyTransposed(c, terms + s);
    }
  }

  /**
   * One factor 1 − end·x, from so many terms to one more. near and far are the parameters after it,
   * plus 1.
   */
  private interface Sweep {
    void multiply(double[] c, int terms);

    void multiplyTransposed(double[] c, int terms);
  }

  private record Givens(double near, double far, int end) implements Sweep {
    @Override
    public void multiply(double[] c, int terms) {
      double carried = 0;
      for (int k = terms - 1; k >= 0; k--) {
        double square = cosSquare(k);
        double cos = Math.sqrt(square);
        double sin = sin(k, square);
        c[k + 1] = cos * carried - sin * c[k];
        carried = flushed(cos * c[k] + sin * carried);
      }
      c[0] = carried;
    }

    @Override
    public void multiplyTransposed(double[] c, int terms) {
      double carried = c[0];
      for (int k = 0; k < terms; k++) {
        double square = cosSquare(k);
        double cos = Math.sqrt(square);
        double sin = sin(k, square);
        c[k] = cos * carried - sin * c[k + 1];
        carried = flushed(cos * c[k + 1] + sin * carried);
      }
    }

    /** Over a run of zeros the carried value would become subnormal, and slow. */
    private static double flushed(double value) {
      return Math.abs(value) < Kernels.TINY ? 0 : value;
    }

    private double cosSquare(double k) {
      return near * (2 * k + 1 + near + far) / ((k + 1 + near) * (k + near + far));
    }

    /** The quotient's rounding errors would have one sign for many k in a row, and add up. */
    private double sin(double k, double cosSquare) {
      return end
          * Math.sqrt(
              cosSquare < 0.5
                  ? 1 - cosSquare
                  : (k + 1) * (k + far) / ((k + 1 + near) * (k + near + far)));
    }
  }

  /** The Cholesky factor of multiplication by 1 − end·x. */
  private record Bidiagonal(double near, double far, int end) implements Sweep {
    @Override
    public void multiply(double[] c, int terms) {
      c[terms] = 0;
      for (int k = terms - 1; k >= 0; k--) {
        c[k + 1] += below(k) * c[k];
        c[k] *= diagonal(k);
      }
    }

    @Override
    public void multiplyTransposed(double[] c, int terms) {
      for (int k = 0; k < terms; k++) {
        c[k] = diagonal(k) * c[k] + below(k) * c[k + 1];
      }
    }

    private double diagonal(double k) {
      double s = 2 * k + near + far;
      return Math.sqrt(k == 0 ? 2 * near / s : 2 * (k + near) * (s - k - 1) / ((s - 1) * s));
    }

    private double below(double k) {
      double s = 2 * k + near + far;
      return -end * Math.sqrt(2 * (k + 1) * (k + far) / (s * (s + 1)));
    }
  }
}
