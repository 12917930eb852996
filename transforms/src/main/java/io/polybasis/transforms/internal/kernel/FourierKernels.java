package io.polybasis.transforms.internal.kernel;

/** The loops of the FFTs, and of the products around them. Each works on rows of 256 or fewer. */
public interface FourierKernels {
  FourierKernels CHOSEN = Kernels.CHOSEN.fourier();

  /**
   * Takes the rows first + k·stride, for k &lt; 4, as a cubic's coefficients, and replaces them by
   * its values at w, −w, −iw and iw. The real and imaginary parts of w, w² and w³ start at
   * roots[at].
   */
  void split(ComplexRows data, int first, int stride, double[] roots, int at, int count);

  /**
   * Does so for a radix r of 2, 3 or 5. Row k gets the value at w·e^(−2πik/r), and the roots go up
   * to the power r − 1. Both may go on past so many columns, to a multiple of eight.
   */
  void split(int radix, ComplexRows data, int first, int stride, double[] roots, int at, int count);

  /** The transpose of the split in four, on whole rows. */
  void merge(ComplexRows data, int first, int stride, double[] roots, int at);

  /** The DFT within a row of so many columns, a power of two. */
  RowFft rowFft(int columns);

  /** Row k of c becomes row i of a times row j of b. It may be either of them. */
  void multiply(ComplexRows a, int i, ComplexRows b, int j, ComplexRows c, int k, int count);

  /** row[c] ← row[c]·x[at + c] for c &lt; count. */
  void scale(double[] row, double[] x, int at, int count);

  /** y[at + c] += a[c]·b[c] for c &lt; count. */
  void addProduct(double[] a, double[] b, double[] y, int at, int count);

  /**
   * out[c] = Σ weights[e]·rows[e][c] for a multiple of four rows, and c &lt; count. It may go on to
   * a multiple of 32.
   */
  void combine(double[] weights, double[][] rows, double[] out, int count);

  /** out = Σ a[at + m]·zᵐ on a whole row, for a multiple of four terms; powers[m] is zᵐ. */
  void polynomial(double[] a, int at, int terms, double[][] powers, double[] out);
}
