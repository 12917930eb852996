package io.polybasis.transforms.internal.run;

import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.kernel.Slices;
import io.polybasis.transforms.internal.math.Diagonal;

/** How a vector parts into halves that a matrix keeps apart, which halves its entries. */
public enum Fold {
  NONE,

  /** The entries of even index, and those of odd. */
  PARITY,

  /** The sums of the entries j and n − 1 − j, and their differences. */
  MIRROR;

  /** From this size on, the kernels part and join the parities faster than a loop does. */
  private static final int MIN_SHUFFLED = 64;

  public int parts() {
    return this == NONE ? 1 : 2;
  }

  public int length(int size, int part) {
    return this == NONE ? size : (size + 1 - part) / 2;
  }

  /** Part 0 goes to {@code at}, and part 1 {@code apart} further on. */
  void split(double[] x, int size, double[] parts, int at, int apart) {
    if (this == NONE) {
      System.arraycopy(x, 0, parts, at, size);
      return;
    }
    if (this == MIRROR) {
      for (int j = 0; j < size >> 1; j++) {
        double first = x[j];
        double last = x[size - 1 - j];
        parts[at + j] = first + last;
        parts[at + apart + j] = first - last;
      }
    } else if (size >= MIN_SHUFFLED) {
      Kernels.CHOSEN.gather(
          Diagonal.IDENTITY, x, 0, size >> 1, new Slices(parts).aimAtPairs(at, 0, apart));
    } else {
      for (int j = 0; j < size >> 1; j++) {
        parts[at + j] = x[2 * j];
        parts[at + apart + j] = x[2 * j + 1];
      }
    }
    if ((size & 1) == 1) {
      parts[at + (size >> 1)] = x[this == MIRROR ? size >> 1 : size - 1];
    }
  }

  /** The transpose of {@link #split}, for parts in one array or in two. */
  void join(double[] first, double[] second, int at, int apart, double[] y, int size) {
    if (this == NONE) {
      System.arraycopy(first, at, y, 0, size);
      return;
    }
    if (this == MIRROR) {
      for (int j = 0; j < size >> 1; j++) {
        double even = first[at + j];
        double odd = second[at + apart + j];
        y[j] = even + odd;
        y[size - 1 - j] = even - odd;
      }
    } else if (size >= MIN_SHUFFLED && first == second) {
      Kernels.CHOSEN.scatter(
          Diagonal.IDENTITY, y, 0, size >> 1, new Slices(first).aimAtPairs(at, 0, apart));
    } else {
      for (int j = 0; j < size >> 1; j++) {
        y[2 * j] = first[at + j];
        y[2 * j + 1] = second[at + apart + j];
      }
    }
    if ((size & 1) == 1) {
      y[this == MIRROR ? size >> 1 : size - 1] = first[at + (size >> 1)];
    }
  }
}
