package io.polybasis.transforms.internal.fft;

import io.polybasis.transforms.internal.kernel.ComplexRows;
import io.polybasis.transforms.internal.kernel.FourierKernels;
import io.polybasis.transforms.internal.kernel.RowLoops;
import io.polybasis.transforms.internal.math.Roots;
import io.polybasis.transforms.internal.work.Scratch;

/**
 * The levels of an FFT between whole rows. A node of the tree is a run of rows that holds a
 * remainder modulo x^m − w⁴, and splits into those modulo x^(m/4) ∓ w and x^(m/4) ± iw. All its
 * butterflies share w, so the loops read no table. If the levels are odd in number, the root splits
 * in two.
 */
final class Remainders {
  /** The parts of w, w² and w³. */
  private static final int PER_NODE = 6;

  private final int rows;
  private final double[] roots;

  Remainders(int rows, int quarters) {
    this.rows = rows;
    roots = new double[PER_NODE * rows];
    for (int count = rows; count > 1; count /= radix(count)) {
      long period = 4L * radix(count) * rows / count;
      for (int first = 0; first < rows; first += count) {
        for (int power = 1; power <= 3; power++) {
          long turn = power * (4L * reversed(first) + quarters);
          roots[at(first, count) + 2 * power - 2] = Roots.cos(turn, period);
          roots[at(first, count) + 2 * power - 1] = -Roots.sin(turn, period);
        }
      }
    }
  }

  static int radix(int count) {
    return Integer.numberOfTrailingZeros(count) % 2 == 0 ? 4 : 2;
  }

  /** The nodes are numbered as in a binary heap. */
  private int at(int first, int count) {
    return PER_NODE * ((rows + first) >> Integer.numberOfTrailingZeros(count));
  }

  /** The lowest frequency in a row, and equally the row that holds a frequency below rows. */
  int reversed(int row) {
    return rows == 1 ? 0 : Integer.reverse(row) >>> Integer.numberOfLeadingZeros(rows - 1);
  }

  /** Does a node's butterflies that start at its rows offset, offset + step, and so on. */
  void split(ComplexRows data, int first, int count, int offset, int step) {
    int at = at(first, count);
    int stride = count / radix(count);
    for (int row = first + offset; row < first + stride; row += step) {
      if (radix(count) == 4) {
        FourierKernels.CHOSEN.split(data, row, stride, roots, at, Scratch.ROW);
      } else {
        FourierKernels.CHOSEN.split(2, data, row, stride, roots, at, Scratch.ROW);
      }
    }
  }

  /** The transpose of {@link #split}. */
  void merge(ComplexRows data, int first, int count, int offset, int step) {
    int at = at(first, count);
    int stride = count / radix(count);
    for (int row = first + offset; row < first + stride; row += step) {
      if (radix(count) == 4) {
        FourierKernels.CHOSEN.merge(data, row, stride, roots, at);
      } else {
        RowLoops.merge(data, row, row + stride, roots[at], roots[at + 1]);
      }
    }
  }

  long bytes() {
    return 8L * roots.length;
  }
}
