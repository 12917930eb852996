package io.polybasis.transforms.internal.kernel;

import io.polybasis.transforms.internal.math.Roots;

/**
 * DFTs of length 2, 3 and 5 across rows, in loops that are short enough for C2 to vectorise. The
 * real and the imaginary parts each become cosine and sine sums, which then combine.
 */
final class Butterflies {
  static final double SIN_THIRD = Roots.sin(1, 3);
  static final double COS_FIFTH = Roots.cos(1, 5);
  static final double COS_TWO_FIFTHS = Roots.cos(2, 5);
  static final double SIN_FIFTH = Roots.sin(1, 5);
  static final double SIN_TWO_FIFTHS = Roots.sin(2, 5);

  private Butterflies() {}

  /** Row k ≤ radix/2 becomes the cosine sum of that frequency, and row radix − k the sine sum. */
  static void real(int radix, double[][] rows, int first, int stride, int count) {
    double[] a = rows[first];
    double[] b = rows[first + stride];
    if (radix == 2) {
      RowLoops.sumAndDifference(a, b, count);
    } else if (radix == 3) {
      three(a, b, rows[first + 2 * stride], count);
    } else {
      double[] c = rows[first + 2 * stride];
      double[] d = rows[first + 3 * stride];
      double[] e = rows[first + 4 * stride];
      RowLoops.sumAndDifference(b, e, count);
      RowLoops.sumAndDifference(c, d, count);
      cosinesOfFive(a, b, c, count);
      RowLoops.mix(e, d, SIN_FIFTH, SIN_TWO_FIFTHS, SIN_TWO_FIFTHS, -SIN_FIFTH, count);
    }
  }

  private static void three(double[] a, double[] b, double[] c, int count) {
    for (int j = 0; j < count; j++) {
      double first = a[j];
      double sum = b[j] + c[j];
      double difference = b[j] - c[j];
      a[j] = first + sum;
      b[j] = first - 0.5 * sum;
      c[j] = SIN_THIRD * difference;
    }
  }

  private static void cosinesOfFive(double[] a, double[] b, double[] c, int count) {
    for (int j = 0; j < count; j++) {
      double first = a[j];
      double near = b[j];
      double far = c[j];
      a[j] = first + (near + far);
      b[j] = first + (COS_FIFTH * near + COS_TWO_FIFTHS * far);
      c[j] = first + (COS_TWO_FIFTHS * near + COS_FIFTH * far);
    }
  }

  /** (a, b) ← (a − ib, a + ib). */
  static void combine(ComplexRows data, int a, int b, int count) {
    double[] aRe = data.re[a];
    double[] aIm = data.im[a];
    double[] bRe = data.re[b];
    double[] bIm = data.im[b];
    for (int j = 0; j < count; j++) {
      double re = aRe[j];
      double im = aIm[j];
      double turnedRe = bIm[j];
      double turnedIm = bRe[j];
      aRe[j] = re + turnedRe;
      aIm[j] = im - turnedIm;
      bRe[j] = re - turnedRe;
      bIm[j] = im + turnedIm;
    }
  }
}
