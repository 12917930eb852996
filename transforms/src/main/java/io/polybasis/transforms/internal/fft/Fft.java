package io.polybasis.transforms.internal.fft;

import io.polybasis.transforms.internal.kernel.RowLoops;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.function.IntConsumer;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * An unscaled complex FFT of a power-of-two length, built from short JTransforms transforms.
 *
 * <p>JTransforms runs long transforms on a global pool, and returns a corrupt result if the caller
 * is interrupted meanwhile. So butterflies between whole rows first split the polynomial modulo x^L
 * − 1 into one remainder for each row, depth first to stay in cache. JTransforms then transforms
 * each row, after a twist by powers of ω = e^(−2πi/L).
 *
 * <p>Entry k of a vector is in row k / columns. Frequency e + rows·c ends in column c of the row
 * whose bits are e's reversed.
 */
public final class Fft {
  /** The twists are a product of two tables, of which this many rows stay in cache. */
  private static final int FAST_TWISTS = 16;

  /** Shorter transforms are over before a helper could join in. */
  private static final int MIN_SHARED_ROWS = 32;

  private final int rows;
  private final int columns;
  private final DoubleFFT_1D rowFft;
  private final double[] cos;
  private final double[] sin;
  private final ComplexRows slowTwists;
  private final ComplexRows fastTwists;
  private final int slowCount;

  public Fft(int length) {
    columns = Math.min(length, Scratch.ROW);
    rows = length / columns;
    rowFft = new DoubleFFT_1D(columns);
    cos = new double[rows / 2];
    sin = new double[rows / 2];
    for (int k = 0; k < rows / 2; k++) {
      cos[k] = Roots.cos(k, rows);
      sin[k] = -Roots.sin(k, rows);
    }
    slowCount = Math.max(1, rows / FAST_TWISTS);
    slowTwists = twists(slowCount, 1);
    fastTwists = twists(rows / slowCount, slowCount);
  }

  private ComplexRows twists(int count, int step) {
    ComplexRows table = new ComplexRows(count, columns);
    for (int r = 0; r < count; r++) {
      for (int c = 0; c < columns; c++) {
        table.re[r][c] = Roots.cos((long) r * step * c, length());
        table.im[r][c] = -Roots.sin((long) r * step * c, length());
      }
    }
    return table;
  }

  public int length() {
    return rows * columns;
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public long bytes() {
    return 16L * columns * (slowCount + FAST_TWISTS + 2);
  }

  /** A vector of zeros to keep. */
  public ComplexRows allocate() {
    return new ComplexRows(rows, columns);
  }

  /** A vector of arbitrary contents for the length of a call. */
  public ComplexRows borrow(Scratch scratch) {
    return new ComplexRows(rows, scratch);
  }

  /** The team itself if this transform is long enough to share, or else the caller alone. */
  public Team share(Team team) {
    return rows < MIN_SHARED_ROWS ? Team.ALONE : team;
  }

  public void forward(ComplexRows data, Team team) {
    forward(data, team, row -> {});
  }

  /** Transforms in place, and calls {@code finished} on each row while it is still in cache. */
  public void forward(ComplexRows data, Team team, IntConsumer finished) {
    int blocks = independentBlocks(team);
    for (int count = rows; count > rows / blocks; count /= 2) {
      sharedPass(data, count, false, team);
    }
    descendAll(data, blocks, false, team, finished);
  }

  /** The unscaled inverse in place. {@code prepare} fills each row just before it is needed. */
  public void inverse(ComplexRows data, Team team, IntConsumer prepare) {
    int blocks = independentBlocks(team);
    descendAll(data, blocks, true, team, prepare);
    for (int count = 2 * rows / blocks; count <= rows; count *= 2) {
      sharedPass(data, count, true, team);
    }
  }

  private int independentBlocks(Team team) {
    int members = share(team).size();
    // Unless the blocks divide evenly, smaller ones balance the load.
    int blocks = Integer.bitCount(members) == 1 ? members : 4 * Integer.highestOneBit(members);
    return Math.min(blocks, rows);
  }

  private void sharedPass(ComplexRows data, int count, boolean inverse, Team team) {
    int half = count / 2;
    team.forRanges(
        rows / 2,
        (from, to) -> {
          for (int k = from; k < to; k++) {
            butterfly(data, k / half * count, k % half, half, inverse);
          }
        });
  }

  private void descendAll(
      ComplexRows data, int blocks, boolean inverse, Team team, IntConsumer hook) {
    int count = rows / blocks;
    team.forEach(
        blocks,
        block -> {
          try (Scratch scratch = Scratch.open()) {
            new Descent(data, hook, scratch).run(block * count, count, inverse);
          }
        });
  }

  private void butterfly(ComplexRows data, int first, int k, int half, boolean inverse) {
    int root = reversed(first) * half;
    int a = first + k;
    int b = a + half;
    if (inverse) {
      RowLoops.merge(data.re[a], data.im[a], data.re[b], data.im[b], cos[root], sin[root]);
    } else {
      RowLoops.split(data.re[a], data.im[a], data.re[b], data.im[b], cos[root], sin[root]);
    }
  }

  /** The lowest frequency in a row, and equally the row that holds a frequency below rows. */
  public int reversed(int row) {
    return rows == 1 ? 0 : Integer.reverse(row) >>> Integer.numberOfLeadingZeros(rows - 1);
  }

  /** One thread's pass over a block of rows. */
  private final class Descent {
    private final ComplexRows data;
    private final IntConsumer hook;
    private final ComplexRows twist;
    private final double[] interleaved;

    Descent(ComplexRows data, IntConsumer hook, Scratch scratch) {
      this.data = data;
      this.hook = hook;
      twist = new ComplexRows(1, scratch);
      interleaved = scratch.array(2 * columns);
    }

    void run(int first, int count, boolean inverse) {
      if (count == 1) {
        transformRow(first, inverse);
        return;
      }
      int half = count / 2;
      for (int k = 0; !inverse && k < half; k++) {
        butterfly(data, first, k, half, false);
      }
      run(first, half, inverse);
      run(first + half, half, inverse);
      for (int k = 0; inverse && k < half; k++) {
        butterfly(data, first, k, half, true);
      }
    }

    private void transformRow(int row, boolean inverse) {
      int slow = reversed(row) % slowCount;
      int fast = reversed(row) / slowCount;
      double[] twistRe = twist.re[0];
      double[] twistIm = twist.im[0];
      RowLoops.multiply(
          slowTwists.re[slow],
          slowTwists.im[slow],
          fastTwists.re[fast],
          fastTwists.im[fast],
          twistRe,
          twistIm,
          columns);
      // Swapping the real and imaginary parts on both sides turns a transform into its inverse.
      double[] re = inverse ? data.im[row] : data.re[row];
      double[] im = inverse ? data.re[row] : data.im[row];
      if (inverse) {
        hook.accept(row);
      } else {
        RowLoops.multiply(re, im, twistRe, twistIm, re, im, columns);
      }
      interleave(re, im);
      rowFft.complexForward(interleaved);
      separate(re, im);
      if (inverse) {
        RowLoops.multiply(re, im, twistRe, twistIm, re, im, columns);
      } else {
        hook.accept(row);
      }
    }

    private void interleave(double[] re, double[] im) {
      for (int c = 0; c < columns; c++) {
        interleaved[2 * c] = re[c];
        interleaved[2 * c + 1] = im[c];
      }
    }

    private void separate(double[] re, double[] im) {
      for (int c = 0; c < columns; c++) {
        re[c] = interleaved[2 * c];
        im[c] = interleaved[2 * c + 1];
      }
    }
  }
}
