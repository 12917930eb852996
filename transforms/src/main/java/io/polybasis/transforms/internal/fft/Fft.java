package io.polybasis.transforms.internal.fft;

import io.polybasis.transforms.internal.kernel.ComplexRows;
import io.polybasis.transforms.internal.kernel.FourierKernels;
import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.kernel.RowFft;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;

/**
 * An unscaled complex FFT of a power-of-two length L, as the values of a polynomial at the roots of
 * x^L − 1, or of x^L + i. Entry k of a vector is in row k / columns.
 *
 * <p>{@link Remainders} first leave one remainder in each row. A twist makes that cyclic, and a
 * {@link RowFft} ends it. Nothing is put in order, which a convolution does not need.
 *
 * <p>A whole convolution crosses memory three times. The top levels run on one group of rows at a
 * time, just after the caller fills them. The lower levels run on one block at a time, there and
 * back, with the caller's product between. Then the top levels run back, and the caller drains the
 * rows.
 */
public final class Fft {

  /** A block has this many rows, unless the vector is shorter or the groups would be too large. */
  private static final int BLOCK_ROWS = 16;

  /** A group of this many rows takes a quarter of a megabyte, and stays in the second cache. */
  private static final int MAX_GROUP_ROWS = 64;

  /** Shorter transforms are over before a helper could join in. */
  private static final int MIN_SHARED_ROWS = 32;

  /** With fewer rows side by side, the loops are too short to beat a scalar FFT. */
  private static final int MIN_SQUARES = 2;

  /** By quarters and level, those that many plans need. Racing threads may each make one. */
  private static final Fft[][] SHORT = new Fft[2][15];

  /** What the caller does with each row while it is in cache. Threads share it. */
  public interface Steps {
    /** Comes before the forward transform of this vector reads the row. */
    default void fill(int vector, int row) {}

    /** Comes between the forward transforms of a row and the inverse ones. */
    default void mix(int row) {}

    /** Comes after the inverse transform of this vector has written the row. */
    default void drain(int vector, int row) {}
  }

  private final int rows;
  private final int columns;
  private final int blockRows;
  private final Remainders remainders;
  private final Twists twists;

  /** Null if {@link RowsAsSquares} does its work. */
  private final RowFft rowFft;

  /** Frequency k is the value at e^(−2πi(k + quarters/4)/L). */
  private Fft(int length, int quarters) {
    columns = Math.min(length, Scratch.ROW);
    rows = length / columns;
    int block = Math.min(rows, BLOCK_ROWS);
    while (rows / block > MAX_GROUP_ROWS) {
      block *= 4;
    }
    blockRows = block;
    remainders = new Remainders(rows, quarters);
    twists = new Twists(rows, columns, quarters);
    rowFft =
        Kernels.CHOSEN.lanes() == 1 && rows >= MIN_SQUARES
            ? null
            : FourierKernels.CHOSEN.rowFft(columns);
  }

  /** The DFT, whose products are cyclic convolutions. */
  public static Fft cyclic(int length) {
    return of(length, 0);
  }

  /**
   * The transform whose products are taken modulo x^L + i: what wraps around is multiplied by −i,
   * and so keeps apart from the rest of a real product (Crandall and Fagin, 1994).
   */
  public static Fft rightAngle(int length) {
    return of(length, 1);
  }

  private static Fft of(int length, int quarters) {
    int level = Integer.numberOfTrailingZeros(length);
    if (level >= SHORT[quarters].length) {
      return new Fft(length, quarters);
    }
    Fft kept = SHORT[quarters][level];
    if (kept == null) {
      kept = new Fft(length, quarters);
      SHORT[quarters][level] = kept;
    }
    return kept;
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

  /** The row that holds the frequencies e + rows·c. */
  public int row(int e) {
    return remainders.reversed(e);
  }

  /** The column that holds them. */
  public int column(int c) {
    return rowFft == null ? c : rowFft.column(c);
  }

  public long bytes() {
    return remainders.bytes() + twists.bytes() + 48L * columns;
  }

  /** A vector of zeros to keep. */
  public ComplexRows allocate() {
    return ComplexRows.zeros(rows, columns);
  }

  /** A vector of arbitrary contents for the length of a call. */
  public ComplexRows borrow(Scratch scratch) {
    return ComplexRows.borrow(scratch, rows);
  }

  public void forward(ComplexRows data, Team team) {
    run(new ComplexRows[] {data}, 1, 0, new Steps() {}, team);
  }

  /** Transforms so many of the vectors forward, and then so many back, in place. */
  public void run(ComplexRows[] vectors, int forward, int back, Steps steps, Team team) {
    Team members = rows < MIN_SHARED_ROWS ? Team.ALONE : team;
    Run run = new Run(vectors, forward, back, steps);
    members.forRanges(blockRows, run::splitGroups);
    members.forRanges(rows / blockRows, run::transformBlocks);
    if (back > 0) {
      members.forRanges(blockRows, run::mergeGroups);
    }
  }

  /** One call. Group g has row g of every block. */
  private final class Run {
    private final ComplexRows[] sources;

    /** Swapped, which turns the transposed transform into the inverse. */
    private final ComplexRows[] targets;

    private final Steps steps;

    Run(ComplexRows[] vectors, int forward, int back, Steps steps) {
      this.steps = steps;
      sources = Arrays.copyOf(vectors, forward);
      targets = new ComplexRows[back];
      for (int v = 0; v < back; v++) {
        targets[v] = vectors[v].swapped();
      }
    }

    void splitGroups(int from, int to) {
      for (int group = from; group < to; group++) {
        for (int v = 0; v < sources.length; v++) {
          for (int row = group; row < rows; row += blockRows) {
            steps.fill(v, row);
          }
          splitGroup(sources[v], 0, rows, group, blockRows);
        }
      }
    }

    private void splitGroup(ComplexRows data, int first, int count, int group, int step) {
      if (count > step) {
        remainders.split(data, first, count, group, step);
        int part = count / Remainders.radix(count);
        for (int child = first; child < first + count; child += part) {
          splitGroup(data, child, part, group, step);
        }
      }
    }

    void mergeGroups(int from, int to) {
      for (int group = from; group < to; group++) {
        for (int v = 0; v < targets.length; v++) {
          mergeGroup(targets[v], 0, rows, group, blockRows);
          for (int row = group; row < rows; row += blockRows) {
            steps.drain(v, row);
          }
        }
      }
    }

    private void mergeGroup(ComplexRows data, int first, int count, int group, int step) {
      if (count > step) {
        int part = count / Remainders.radix(count);
        for (int child = first; child < first + count; child += part) {
          mergeGroup(data, child, part, group, step);
        }
        remainders.merge(data, first, count, group, step);
      }
    }

    void transformBlocks(int from, int to) {
      try (Scratch scratch = Scratch.open()) {
        int room = rowFft == null ? 2 * RowsAsSquares.SIDE : 1;
        Work work =
            new Work(
                ComplexRows.borrow(scratch, room),
                scratch.array(2 * columns),
                scratch.array(2 * columns));
        for (int block = from; block < to; block++) {
          descend(block * blockRows, blockRows, work);
        }
      }
    }

    private void descend(int first, int count, Work work) {
      if (count == 1) {
        transformRow(first, work);
        return;
      }
      if (rowFft == null && count <= RowsAsSquares.SIDE) {
        transformSquares(first, count, work);
        return;
      }
      for (ComplexRows data : sources) {
        remainders.split(data, first, count, 0, 1);
      }
      int part = count / Remainders.radix(count);
      for (int child = first; child < first + count; child += part) {
        descend(child, part, work);
      }
      for (ComplexRows data : targets) {
        remainders.merge(data, first, count, 0, 1);
      }
    }

    private void transformRow(int row, Work work) {
      twists.fill(remainders.reversed(row), work.rows);
      for (ComplexRows data : sources) {
        FourierKernels.CHOSEN.multiply(data, row, work.rows, 0, data, row, columns);
        rowFft.forward(data.re[row], data.im[row], work.spareRe, work.spareIm);
      }
      steps.mix(row);
      for (ComplexRows data : targets) {
        rowFft.transposed(data.re[row], data.im[row], work.spareRe, work.spareIm);
        FourierKernels.CHOSEN.multiply(data, row, work.rows, 0, data, row, columns);
      }
    }

    /** In natural order the DFT is its own transpose. */
    private void transformSquares(int first, int count, Work work) {
      for (ComplexRows data : sources) {
        splitGroup(data, first, count, 0, 1);
      }
      twist(sources, first, count, work.rows);
      for (ComplexRows data : sources) {
        RowsAsSquares.transform(data, first, count, work.rows);
      }
      for (int row = first; row < first + count; row++) {
        steps.mix(row);
      }
      for (ComplexRows data : targets) {
        RowsAsSquares.transform(data, first, count, work.rows);
      }
      twist(targets, first, count, work.rows);
      for (ComplexRows data : targets) {
        mergeGroup(data, first, count, 0, 1);
      }
    }

    private void twist(ComplexRows[] vectors, int first, int count, ComplexRows twist) {
      for (int row = first; row < first + count && vectors.length > 0; row++) {
        twists.fill(remainders.reversed(row), twist);
        for (ComplexRows data : vectors) {
          FourierKernels.CHOSEN.multiply(data, row, twist, 0, data, row, columns);
        }
      }
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Work(ComplexRows rows, double[] spareRe, double[] spareIm) {}
}
