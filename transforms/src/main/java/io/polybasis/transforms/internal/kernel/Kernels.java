package io.polybasis.transforms.internal.kernel;

import io.polybasis.transforms.internal.work.Scratch;

/** The loops in which the engines spend their time. */
public interface Kernels {
  Kernels CHOSEN = KernelChoice.choose();

  /** The side of the square tiles in which T∘H is applied directly. */
  int TILE = 32;

  /**
   * The vector kernels take the rows and the columns of a tile that are this far apart together. It
   * is the same for any number of lanes, and so is the order of each sum.
   */
  int SPACING = TILE / 4;

  /**
   * The rows in a leaf of the multipole tree. More cost direct products; fewer cost tree levels.
   */
  int LEAF = TILE;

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
    for (int p = 0; p < shifts.length; p++) {
      for (int row = p * stride + from; row < p * stride + to; row += LEAF) {
        tiles(symbols, shifts[p] - 2 * p * stride, x, y, row, row, row + 2 * LEAF);
      }
    }
  }

  /** Makes now whatever products with this matrix would otherwise make on first use. */
  default void prepare(SmallMatrix a) {}

  /** outᵥ += A inᵥ for v < count. Each outᵥ needs room for A's full height. */
  void addProducts(SmallMatrix a, Slices in, Slices out, int count);

  /**
   * Does the same with mixture first + v as the matrix of vector v. Each vector comes in several
   * copies, {@code copyStride} apart in both arrays.
   */
  default void addMixtures(
      Mixtures a, int first, int count, Slices in, Slices out, int copies, int copyStride) {
    int width = a.terms.width;
    int outAt = out.offset;
    try (Scratch scratch = Scratch.open()) {
      Slices stacked = new Slices(scratch.array((Mixtures.BATCH * width) + SmallMatrix.PANEL));
      // The last few columns may be padding, which must meet finite numbers.
      Scratch.clear(stacked.array, 0, Math.min(count, Mixtures.BATCH) * width);
      for (int copy = 0; copy < copies; copy++) {
        for (int done = 0; done < count; done += Mixtures.BATCH) {
          int batch = Math.min(Mixtures.BATCH, count - done);
          for (int v = 0; v < batch; v++) {
            stack(
                a,
                first + done + v,
                in.array,
                in.start(done + v) + copy * copyStride,
                stacked.array,
                v * width);
          }
          out.aim(outAt + done * out.stride + copy * copyStride, out.stride);
          addProducts(a.terms, stacked.aim(0, width), out, batch);
        }
      }
    }
  }

  /**
   * Writes the multiples of x[at…] for mixture v from stacked[to] on. It may run a panel beyond.
   */
  default void stack(Mixtures a, int v, double[] x, int at, double[] stacked, int to) {
    for (int m = 0; m < a.weights.length; m++) {
      double weight = a.weights[m][v];
      int start = to + a.starts[m];
      for (int k = 0; k < a.starts[m + 1] - a.starts[m]; k++) {
        stacked[start + k] = weight * x[at + k];
      }
    }
  }

  /**
   * A value from max|x[i]| to Σ|x[i]| over from ≤ i < to. It is not finite if an entry is not, or
   * is nonzero and under {@link #TINY}.
   */
  double bound(double[] x, int from, int to);
}
