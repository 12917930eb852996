package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.family.Family;
import io.polybasis.transforms.internal.family.Jacobi;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.family.Weight;
import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.math.GammaSequence;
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
  /** A loss at every point counts for more than one near an end, where the recurrence can help. */
  private static final double EVERYWHERE_WEIGHT = 1.5;

  /** An end that falls by more than this power of n has its last points summed directly. */
  private static final double MAX_FALL = 0.25;

  /** m and l. */
  final int upperPower;

  final int lowerPower;

  private final Jacobi reduced;

  private final List<Sweep> sweeps = new ArrayList<>();

  /** How much larger g·f is at an end than in the middle, as a power of n. */
  final double upperGrowth;

  final double lowerGrowth;

  Rotations(Family family) {
    Weight weight = family.weight().orElseThrow();
    double upper = afterRotations(weight.upperPower()).hi();
    double lower = afterRotations(weight.lowerPower()).hi();
    // Either end may take one more factor, which lowers its parameter by 1 but is no rotation.
    int upperExtra = 0;
    int lowerExtra = 0;
    for (int u = 0; u < 2; u++) {
      for (int l = 0; l < 2; l++) {
        if (loss(growth(upper, u), growth(lower, l))
            < loss(growth(upper, upperExtra), growth(lower, lowerExtra))) {
          upperExtra = u;
          lowerExtra = l;
        }
      }
    }
    upperGrowth = growth(upper, upperExtra);
    lowerGrowth = growth(lower, lowerExtra);
    DD alpha = reduce(weight.upperPower(), upperExtra, weight.lowerPower(), 1);
    upperPower = sweeps.size();
    DD beta = reduce(weight.lowerPower(), lowerExtra, alpha, -1);
    lowerPower = sweeps.size() - upperPower;
    reduced = new Jacobi(alpha, beta);
  }

  /** What rotations leave of a parameter, in (−1, 1]. */
  private static DD afterRotations(DD parameter) {
    return parameter.subtract(parameter.subtract(1).multiply(0.5).ceil().multiply(2));
  }

  private static double growth(double remaining, int extraFactors) {
    return remaining + 0.5 - 2 * extraFactors;
  }

  /**
   * The power of n that the worst point loses. An end that grows by more than √n swamps every
   * point, and one that falls loses that much more, even to the other end's rounding.
   */
  private static double loss(double upperGrowth, double lowerGrowth) {
    return EVERYWHERE_WEIGHT * Math.max(0, Math.max(upperGrowth, lowerGrowth) - 0.5)
        + Math.max(0, -Math.min(upperGrowth, lowerGrowth));
  }

  /** Adds the sweeps for one end, and returns what they leave of its parameter. */
  private DD reduce(DD parameter, int extraFactors, DD other, int end) {
    double far = other.add(1).hi();
    DD remaining = parameter;
    while (remaining.subtract(1).hi() > 0) {
      remaining = remaining.subtract(2);
      sweeps.add(new Givens(remaining.add(1).hi(), far, end));
    }
    if (extraFactors > 0) {
      sweeps.add(new Bidiagonal(remaining.hi(), far, end));
    }
    return remaining.subtract(extraFactors);
  }

  ScaledFamily reducedBasis() {
    DD alpha = reduced.alpha();
    DD beta = reduced.beta();
    return new ScaledFamily(
            "reduced", reduced, GammaSequence.ONE, alpha.hi(), alpha.lo(), beta.hi(), beta.lo())
        .orthonormal();
  }

  /**
   * Whether g·f is so much smaller at this end than in the middle that it would get that rounding.
   */
  boolean hasLowEnd(int end) {
    return (end > 0 ? upperGrowth : lowerGrowth) < -MAX_FALL;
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
