package io.polybasis.transforms.internal.kernel;

import io.polybasis.transforms.internal.math.Roots;
import io.polybasis.transforms.internal.work.Scratch;

/**
 * DFTs of length 2 to 5 across rows, in loops that are short enough for C2 to vectorise. The real
 * and the imaginary parts each become cosine and sine sums, which then combine.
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

  /** (a, b, c, d) ← (a + b + c + d, a − b + c − d, a − c, b − d). */
  static void four(double[][] rows, int first, int stride, int count) {
    double[] a = rows[first];
    double[] b = rows[first + stride];
    double[] c = rows[first + 2 * stride];
    double[] d = rows[first + 3 * stride];
    for (int j = 0; j < count; j++) {
      double even = a[j] + c[j];
      double odd = b[j] + d[j];
      double cosine = a[j] - c[j];
      double sine = b[j] - d[j];
      a[j] = even + odd;
      b[j] = even - odd;
      c[j] = cosine;
      d[j] = sine;
    }
  }

  static void fourTransposed(double[][] rows, int first, int stride) {
    double[] a = rows[first];
    double[] b = rows[first + stride];
    double[] c = rows[first + 2 * stride];
    double[] d = rows[first + 3 * stride];
    for (int j = 0; j < Scratch.ROW; j++) {
      double even = a[j] + b[j];
      double odd = a[j] - b[j];
      double cosine = c[j];
      double sine = d[j];
      a[j] = even + cosine;
      b[j] = odd + sine;
      c[j] = even - cosine;
      d[j] = odd - sine;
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

  /** (a, b) ← (a + b, i(b − a)) on whole rows: the transpose of {@link #combine}. */
  static void separate(ComplexRows data, int a, int b) {
    double[] aRe = data.re[a];
    double[] aIm = data.im[a];
    double[] bRe = data.re[b];
    double[] bIm = data.im[b];
    for (int j = 0; j < Scratch.ROW; j++) {
      double re = aRe[j];
      double im = aIm[j];
      double otherRe = bRe[j];
      double otherIm = bIm[j];
      aRe[j] = re + otherRe;
      aIm[j] = im + otherIm;
      bRe[j] = im - otherIm;
      bIm[j] = otherRe - re;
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
