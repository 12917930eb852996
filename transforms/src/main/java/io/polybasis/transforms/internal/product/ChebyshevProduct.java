package io.polybasis.transforms.internal.product;

import io.polybasis.transforms.internal.fft.MidpointCosines;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;

/** Products of Chebyshev series, from 2 Tⱼ Tₖ = Tⱼ₊ₖ + T|ⱼ₋ₖ|. */
final class ChebyshevProduct {
  /** Up to this length of the shorter factor, that formula is faster than a grid. */
  private static final int MAX_DIRECT = 32;

  /** So many first terms are multiplied directly if they hold most of the norm. */
  private static final int HEAD = 8;

  private ChebyshevProduct() {}

  /** Overwrites both factors. Neither is empty. */
  static ExtendedVector of(ExtendedVector f, ExtendedVector g) {
    int exponent = f.toDoubles() + g.toDoubles();
    ExtendedVector product = new ExtendedVector(f.size + g.size - 1);
    product.load(of(f.values, g.values), exponent);
    return product;
  }

  static double[] of(double[] f, double[] g) {
    if (f.length > g.length) {
      return of(g, f);
    }
    return f.length <= MAX_DIRECT ? directly(f, g) : byHeadsAndGrid(f, g);
  }

  /**
   * The same for two series in the monomials. Once both start high enough, the terms T|ⱼ₋ₖ| stay
   * below all the terms Tⱼ₊ₖ, which are the convolution.
   */
  static ExtendedVector convolution(ExtendedVector f, ExtendedVector g) {
    int exponent = f.toDoubles() + g.toDoubles();
    int shiftOfF = g.size / 2 + 1;
    int shiftOfG = f.size / 2 + 1;
    double[] product = of(raised(f.values, shiftOfF), raised(g.values, shiftOfG));
    ExtendedVector upper = new ExtendedVector(f.size + g.size - 1);
    upper.load(Arrays.copyOfRange(product, shiftOfF + shiftOfG, product.length), exponent + 1);
    return upper;
  }

  private static double[] raised(double[] c, int shift) {
    double[] raised = new double[shift + c.length];
    System.arraycopy(c, 0, raised, shift, c.length);
    return raised;
  }

  private static double[] directly(double[] f, double[] g) {
    double[] product = new double[f.length + g.length - 1];
    addDirectly(f, g, product);
    return product;
  }

  private static void addDirectly(double[] f, double[] g, double[] product) {
    for (int j = f.length - 1; j >= 0; j--) {
      double half = f[j] / 2;
      for (int k = 0; k < g.length; k++) {
        product[j + k] += half * g[k];
        product[Math.abs(j - k)] += half * g[k];
      }
    }
  }

  /**
   * A grid spreads the rounding of the largest terms over all degrees, where a conversion to
   * another basis would magnify it. Overwrites both factors.
   */
  private static double[] byHeadsAndGrid(double[] f, double[] g) {
    double[] headOfF = removeHead(f);
    double[] wholeG = headOfF.length == 0 ? g : g.clone();
    double[] headOfG = removeHead(g);
    double[] product = onGrid(f, g);
    addDirectly(headOfG, f, product);
    addDirectly(headOfF, wholeG, product);
    return product;
  }

  /** Returns the head, or no terms if that would not halve the norm. */
  private static double[] removeHead(double[] c) {
    double[] head = Arrays.copyOf(c, HEAD);
    if (squaredNorm(head) < 0.75 * squaredNorm(c)) {
      return new double[0];
    }
    Arrays.fill(c, 0, HEAD, 0);
    return head;
  }

  private static double squaredNorm(double[] c) {
    double sum = 0;
    for (double value : c) {
      sum += value * value;
    }
    return sum;
  }

  private static double[] onGrid(double[] f, double[] g) {
    int size = 2 * Integer.highestOneBit(f.length + g.length - 2);
    MidpointCosines cosines = MidpointCosines.shared(size);
    double[] product = Arrays.copyOf(f, size);
    double[] other = Arrays.copyOf(g, size);
    cosines.synthesise(product, product, Team.ALONE);
    cosines.synthesise(other, other, Team.ALONE);
    for (int j = 0; j < size; j++) {
      product[j] *= other[j] * (2.0 / size);
    }
    cosines.analyse(product, product, Team.ALONE);
    product[0] /= 2;
    return product;
  }
}
