package io.polybasis.transforms.internal.fft;

import io.polybasis.transforms.internal.kernel.ComplexRows;
import io.polybasis.transforms.internal.kernel.FourierKernels;
import io.polybasis.transforms.internal.math.Roots;

/**
 * The powers of the root that each row's lowest frequency stands for. They are products of two
 * tables, since one would be as large as the data.
 */
final class Twists {
  /** So many rows of the table that changes from row to row stay in cache. */
  private static final int FAST_ROWS = 16;

  private final int columns;
  private final int slowCount;
  private final ComplexRows slow;
  private final ComplexRows fast;

  Twists(int rows, int columns, int quarters) {
    this.columns = columns;
    slowCount = Math.max(1, rows / FAST_ROWS);
    long period = 4L * rows * columns;
    // With one slow row the fast table takes the whole turn, which saves a rounding.
    slow = powers(slowCount == 1 ? 0 : slowCount, quarters, 4, period);
    fast = powers(rows / slowCount, slowCount == 1 ? quarters : 0, 4L * slowCount, period);
  }

  /** Row r has the powers of e^(−2πi(first + r·step)/period). */
  private ComplexRows powers(int count, int first, long step, long period) {
    ComplexRows table = ComplexRows.zeros(count, columns);
    for (int r = 0; r < count; r++) {
      for (int c = 0; c < columns; c++) {
        table.re[r][c] = Roots.cos((first + r * step) * c, period);
        table.im[r][c] = -Roots.sin((first + r * step) * c, period);
      }
    }
    return table;
  }

  /** Writes the powers for a frequency below the number of rows into the first row of the twist. */
  void fill(int frequency, ComplexRows twist) {
    if (slowCount == 1) {
      System.arraycopy(fast.re[frequency], 0, twist.re[0], 0, columns);
      System.arraycopy(fast.im[frequency], 0, twist.im[0], 0, columns);
    } else {
      FourierKernels.CHOSEN.multiply(
          slow, frequency % slowCount, fast, frequency / slowCount, twist, 0, columns);
    }
  }

  long bytes() {
    return 16L * columns * (slow.re.length + fast.re.length);
  }
}
