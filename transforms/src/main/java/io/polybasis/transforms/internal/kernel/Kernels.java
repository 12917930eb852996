package io.polybasis.transforms.internal.kernel;

import io.polybasis.transforms.internal.math.Diagonal;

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

  /** The same for the sphere. */
  SphereKernels sphere();

  /** How many entries {@link #tiles} takes at once. */
  int lanes();

  /**
   * y[i] += Σ t(j − i)·h[shift + i + j]·x[j] for one tile of rows and the columns from ≤ j < to,
   * where row ≤ from and all three are multiples of {@link #TILE}.
   */
  void tiles(Symbols symbols, int shift, double[] x, double[] y, int row, int from, int to);

  /**
   * Does as {@link #tiles} for each leaf of rows in from ≤ i < to, on its own columns and the next
   * leaf's. There are one or two problems, with shifts that differ by 1, and their x and y lie
   * {@code stride} apart.
   */
  default void addBand(
      Symbols symbols, int[] shifts, double[] x, double[] y, int stride, int from, int to) {
    for (int p = 0; p < shifts.length; p++) {
      for (int row = p * stride + from; row < p * stride + to; row += LEAF) {
        tiles(symbols, shifts[p] - 2 * p * stride, x, y, row, row, row + 2 * LEAF);
      }
    }
  }

  /** outᵥ += A inᵥ for v < count. Each outᵥ needs room for A's full height. */
  void addProducts(SmallMatrix a, Slices in, Slices out, int count);

  /** From so many vectors on, {@link #addProducts} beats {@link #multiply} on each. */
  default int minShared() {
    return 4;
  }

  /** out[i] = Σ A(i, k)·in[from + k·step], with room for A's full height. */
  void multiply(SmallMatrix a, double[] in, int from, int step, double[] out);

  /** outᵥ = Aᵀ inᵥ for v < count: from 32 entries to 16 terms. */
  void fold(MirroredMatrix a, Slices in, Slices out, int count);

  /** outᵥ = A inᵥ for v < count: from 16 terms to 32 entries. */
  void unfold(MirroredMatrix a, Slices in, Slices out, int count);

  /**
   * Does as {@link #addProducts} with a matrix of one panel for each vector, or each pair. They
   * have one shape and lie end to end from {@code a} on, and the first so many are skipped.
   */
  void addBlocks(SmallMatrix a, int first, Slices in, Slices out, int count);

  /** Does as {@link #addBlocks} with mixtures. */
  void addMixtures(Mixtures a, int first, Slices in, Slices out, int count);

  /**
   * Deals d(i)·x[i] from i = start on to one vector, or in turn to a pair, until each has {@code
   * count} entries.
   */
  default void gather(Diagonal d, double[] x, int start, int count, Slices work) {
    for (int p = 0; p < work.members(); p++) {
      d.gather(x, start + p, work.members(), count, work.array, work.start(p));
    }
  }

  /** The reverse: y[i] becomes d(i) times the entry that x[i] was dealt to. */
  default void scatter(Diagonal d, double[] y, int start, int count, Slices work) {
    for (int p = 0; p < work.members(); p++) {
      d.scatter(work.array, work.start(p), count, y, start + p, work.members());
    }
  }

  /**
   * A value from max|x[i]| to Σ|x[i]| over from ≤ i < to. It is not finite if an entry is not, or
   * is nonzero and under {@link #TINY}.
   */
  double bound(double[] x, int from, int to);
}
