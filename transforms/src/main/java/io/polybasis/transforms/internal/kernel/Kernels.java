package io.polybasis.transforms.internal.kernel;

/** The loops in which the engines spend their time. */
public interface Kernels {
  Kernels CHOSEN = KernelChoice.choose();

  /** The side of the square tiles in which T∘H is applied directly. */
  int TILE = 32;

  /**
   * The rows in a leaf of the multipole tree. More cost direct products; fewer cost tree levels.
   */
  int LEAF = 2 * TILE;

  /** Products of nonzero values under this may be subnormal, and so slow on many processors. */
  double TINY = 0x1p-700;

  /** The loops of the FFTs, which are not loaded until something asks for them. */
  FourierKernels fourier();

  /** How many entries {@link #tiles} takes at once. */
  int lanes();

  /**
   * y[i] += Σ t(j − i)·h[shift + i + j]·x[j] for one tile of rows and the columns from ≤ j < to,
   * where row ≤ from and all three are multiples of {@link #TILE}.
   */
  void tiles(Symbols symbols, int shift, double[] x, double[] y, int row, int from, int to);

  /**
   * Does as {@link #tiles} for each leaf of rows in from ≤ i < to, on its own columns and the next
   * leaf's. There is one problem for each shift, and their x and y lie {@code stride} apart.
   */
  default void addBand(
      Symbols symbols, int[] shifts, double[] x, double[] y, int stride, int from, int to) {
    for (int start = from; start < to; start += LEAF) {
      for (int p = 0; p < shifts.length; p++) {
        int first = p * stride + start;
        for (int row = first; row < first + LEAF; row += TILE) {
          tiles(symbols, shifts[p] - 2 * p * stride, x, y, row, row, first + 2 * LEAF);
        }
      }
    }
  }

  /** outᵥ += A inᵥ for v < count. Each outᵥ needs room for A's full height. */
  void addProducts(SmallMatrix a, Slices in, Slices out, int count);

  /**
   * Does the same with mixture first + v as the matrix of vector v. Each vector comes in several
   * copies, {@code copyStride} apart in both arrays.
   */
  void addMixtures(
      Mixtures a, int first, int count, Slices in, Slices out, int copies, int copyStride);

  /**
   * A value from max|x[i]| to Σ|x[i]| over from ≤ i < to. It is not finite if an entry is not, or
   * is nonzero and under {@link #TINY}.
   */
  double bound(double[] x, int from, int to);
}
