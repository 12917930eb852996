package io.polybasis.transforms.internal.kernel;

/** The loops in which the engines spend their time. */
public interface Kernels {
  Kernels CHOSEN = new PlainKernels();

  /** The side of the square tiles in which T∘H is applied directly. */
  int TILE = 32;

  /** (a, b) ← (a + ζb, a − ζb) on whole rows, where ζ = cos + i·sin. */
  void split(double[] aRe, double[] aIm, double[] bRe, double[] bIm, double cos, double sin);

  /** (a, b) ← (a + b, (a − b)/ζ) on whole rows: twice the inverse of {@link #split}. */
  void merge(double[] aRe, double[] aIm, double[] bRe, double[] bIm, double cos, double sin);

  /** c = a∘b for complex rows; c may be a. */
  void multiply(
      double[] aRe,
      double[] aIm,
      double[] bRe,
      double[] bIm,
      double[] cRe,
      double[] cIm,
      int count);

  /** out[c] = Σ weights[e]·rows[e][c], for a multiple of four rows. */
  void combine(double[] weights, double[][] rows, double[] out, int count);

  /**
   * y[i] += Σ t(j − i)·h[shift + i + j]·x[j] for one tile of rows and the columns from ≤ j < to,
   * where row ≤ from and all three are multiples of {@link #TILE}.
   *
   * @param t the Toeplitz symbol reversed, then TILE zeros: t(q) is t[t.length − TILE − 1 − q]
   */
  void tiles(double[] t, double[] h, int shift, double[] x, double[] y, int row, int from, int to);
}
