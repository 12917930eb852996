package io.polybasis.transforms.internal.kernel;

/**
 * A matrix between a box's 16 terms and 32 entries that mirror each other about its middle. Term k
 * is even or odd as k is, so half of the matrix says all, and a product takes half of the work.
 */
public final class MirroredMatrix {
  static final int HALF = SmallMatrix.PANEL;

  /** How many terms are in use, a multiple of four. */
  final int terms;

  /** The first half, entry by entry and term by term. */
  final double[] byEntry = new double[HALF * HALF];

  final double[] byTerm = new double[HALF * HALF];

  /**
   * For {@link AcrossLanes}, which replaces each entry by its sum with its image, and the image by
   * their difference. Even terms meet only the sums and odd ones the differences, so on the way
   * back each half of the entries has a column for every other term.
   */
  final SmallMatrix fromSums;

  final SmallMatrix toSums;

  /** The image of entry i is entry image + step·i, times its {@link #sign}. */
  final int image;

  final int step;

  /** Whether the last entry is nothing's image, and has a 1 for every term. */
  final boolean hasEdge;

  private MirroredMatrix(double[][] half, int terms, int image, int step) {
    this.terms = terms;
    this.image = image;
    this.step = step;

    hasEdge = image == 2 * HALF - 2;
    double[] from = new double[2 * HALF * HALF];
    double[] to = new double[HALF * HALF];
    for (int k = 0; k < terms; k++) {
      // The middle is its own image: odd terms vanish there, and even ones meet it twice.
      for (int i = 0; i < (k % 2 == 0 ? HALF : pairs()); i++) {
        byTerm[k * HALF + i] = half[i][k];
        byEntry[i * HALF + k] = i < pairs() ? half[i][k] : half[i][k] / 2;
        int entry = k % 2 == 0 ? i : image(i);
        from[SmallMatrix.index(k, entry, 2 * HALF)] = half[i][k];
        to[SmallMatrix.index(entry, k / 2, HALF / 2)] = half[i][k];
      }
      if (hasEdge) {
        from[SmallMatrix.index(k, 2 * HALF - 1, 2 * HALF)] = 1;
      }
    }
    fromSums = new SmallMatrix(from, HALF, 2 * HALF);
    toSums = new SmallMatrix(to, 2 * HALF, HALF / 2);
  }

  /**
   * For a box's points, where half[i][k] is term k at point i. They are centred, or else shifted by
   * half a step, which puts the last on the edge.
   */
  public static MirroredMatrix ofPoints(double[][] half, int terms, int shift) {
    return new MirroredMatrix(half, terms, 2 * HALF - 1 - shift, -1);
  }

  /** For the terms of a box's two children, end to end, where half[i][k] is for the first. */
  public static MirroredMatrix ofChildren(double[][] half, int terms) {
    return new MirroredMatrix(half, terms, HALF, 1);
  }

  /** How many entries have an image other than themselves. */
  int pairs() {
    return hasEdge ? HALF - 1 : HALF;
  }

  int image(int i) {
    return image + step * i;
  }

  double sign(int i) {
    return step > 0 && i % 2 == 1 ? -1 : 1;
  }

  /** What the edge adds to every term of the entries from in[at] on. */
  double edge(double[] in, int at) {
    return hasEdge ? in[at + 2 * HALF - 1] : 0;
  }

  /** The rest of {@link Kernels#unfold}. */
  void writeEdges(Slices in, Slices out, int count) {
    for (int v = 0; hasEdge && v < count; v++) {
      int from = in.start(v);
      double even = 0;
      double odd = 0;
      for (int k = HALF - 2; k >= 0; k -= 2) {
        even += in.array[from + k];
        odd += in.array[from + k + 1];
      }
      out.array[out.start(v) + 2 * HALF - 1] = even + odd;
    }
  }
}
