package io.polybasis.transforms.internal.fft;

import io.polybasis.transforms.internal.kernel.ComplexRows;
import io.polybasis.transforms.internal.kernel.LaneRows;
import io.polybasis.transforms.internal.kernel.RowLoops;
import io.polybasis.transforms.internal.work.Scratch;
import java.util.Arrays;
import java.util.Collections;

/**
 * {@link EvenCosines} on many vectors at once. Entry k of each is in row k, so every step is a loop
 * along rows, and a reordering moves only the references to them.
 */
final class RowCosines {
  /** With more rows, a group of vectors outgrows the second-level cache. */
  static final int MAX_LENGTH = 4096;

  private final int size;

  /** That of the real DFT, which is even: n at the midpoints, and 2(n − 1) with the ends. */
  private final int length;

  private final boolean withEnds;

  /** For the even and the odd terms of a transform with ends that splits; else null. */
  private final RowCosines ofEven;

  private final RowCosines ofOdd;

  private final ColumnFft fft;
  private final Phases turns;
  private final Phases shifts;

  RowCosines(int size, int length) {
    this.size = size;
    this.length = length;
    withEnds = length > size;
    boolean splits = withEnds && length % 8 == 0;
    ofEven = splits ? new RowCosines(size / 2 + 1, length / 2) : null;
    ofOdd = splits ? new RowCosines(size / 2, size / 2) : null;
    fft = new ColumnFft(length / 2);
    turns = new Phases(length / 4 + 1, k -> k, length);
    shifts = new Phases(length / 2 + 1, k -> k, 4L * length);
  }

  /** As {@link Cosines#toValues} or its transpose, for at most a row's length of vectors. */
  void apply(double[][] x, double[][] y, int count, int terms, boolean transposed) {
    try (Scratch scratch = Scratch.open()) {
      double[][] rows = Arrays.copyOf(scratch.rows(length), length);
      int inputs = transposed ? size : terms;
      LaneRows.load(x, inputs, count, rows);
      LaneRows.clear(rows, inputs, size, count);
      double[][] results =
          withEnds
              ? atEnds(rows, count, transposed)
              : transposed ? analyse(rows, count) : synthesise(rows, count);
      LaneRows.store(results, transposed ? terms : size, count, y);
    }
  }

  private double[][] analyse(double[][] values, int count) {
    double[][] reordered = new double[length][];
    Arrays.setAll(reordered, m -> values[MidpointCosines.index(m, size)]);
    double[][] c = spectrum(reordered, count);
    for (int k = 0; 4 * k <= length; k++) {
      untangle(c, k, count, 1);
      shift(c, k, count);
    }
    return c;
  }

  /** The transpose of {@link #analyse}, step by step. */
  private double[][] synthesise(double[][] c, int count) {
    int half = length / 2;
    ComplexRows data = new ComplexRows(new double[half][], new double[half][]);
    for (int k = 0; 4 * k <= length; k++) {
      shift(c, k, count);
      untangle(c, k, count, -1);
    }
    for (int k = 0; k < half; k++) {
      data.re[k] = c[k];
      data.im[k] = c[k == 0 ? half : length - k];
    }
    fft.transform(data.swapped(), 0, count);
    double[][] values = new double[size][];
    for (int m = 0; m < half; m++) {
      values[MidpointCosines.index(2 * m, size)] = data.re[fft.row(m)];
      values[MidpointCosines.index(2 * m + 1, size)] = data.im[fft.row(m)];
    }
    return values;
  }

  /** The matrix is symmetric but for the order of the angles. */
  private double[][] atEnds(double[][] rows, int count, boolean transposed) {
    if (transposed) {
      Collections.reverse(Arrays.asList(rows).subList(0, size));
    }
    double[][] results = ascending(rows, count);
    if (!transposed) {
      Collections.reverse(Arrays.asList(results).subList(0, size));
    }
    return results;
  }

  /**
   * At ascending angles; the rows past the n-th are spare. The even terms are such a transform of
   * half the size, and the odd terms one at midpoints, which halves the cost of the even extension.
   */
  private double[][] ascending(double[][] rows, int count) {
    if (ofEven == null) {
      return ofExtension(rows, count);
    }
    int half = size / 2;
    double[][] even = new double[ofEven.length][];
    double[][] odd = new double[half][];
    Arrays.setAll(even, k -> rows[k <= half ? 2 * k : half + k]);
    Arrays.setAll(odd, k -> rows[size - 2 - 2 * k]);
    double[][] symmetric = ofEven.ascending(even, count);
    double[][] antisymmetric = ofOdd.analyse(odd, count);
    for (int j = 0; j < half; j++) {
      RowLoops.sumAndDifference(symmetric[j], antisymmetric[j], count);
      rows[j] = symmetric[j];
      rows[size - 1 - j] = antisymmetric[j];
    }
    rows[half] = symmetric[half];
    return rows;
  }

  private double[][] ofExtension(double[][] rows, int count) {
    // Untangling doubles, and the extension has each inner entry twice.
    RowLoops.mix(rows[0], rows[size - 1], 0.5, 0, 0, 0.5, count);
    for (int k = 1; k < size - 1; k++) {
      Scratch.clear(rows[length - k], 0, count);
      RowLoops.mix(rows[k], rows[length - k], 0.25, 0, 0.25, 0, count);
    }
    double[][] results = spectrum(rows, count);
    for (int k = 0; 4 * k <= length; k++) {
      untangle(results, k, count, 1);
    }
    return results;
  }

  /**
   * The DFT of the even entries plus i times the odd. Rows k and −k get the parts of frequency k.
   */
  private double[][] spectrum(double[][] rows, int count) {
    int half = length / 2;
    ComplexRows data = new ComplexRows(new double[half][], new double[half][]);
    for (int m = 0; m < half; m++) {
      data.re[m] = rows[2 * m];
      data.im[m] = rows[2 * m + 1];
    }
    fft.transform(data, 0, count);
    for (int k = 0; k < half; k++) {
      rows[k] = data.re[fft.row(k)];
      rows[k == 0 ? half : length - k] = data.im[fft.row(k)];
    }
    return rows;
  }

  /** As in {@link RealDft}, but for a factor of 2. The other direction gives the transpose. */
  private void untangle(double[][] rows, int k, int count, int direction) {
    int half = length / 2;
    if (k == 0) {
      RowLoops.mix(rows[0], rows[half], 2, 2, 2, -2, count);
    } else if (2 * k == half) {
      RowLoops.mix(rows[k], rows[length - k], 2, 0, 0, -2, count);
    } else {
      double cos = direction * turns.cos[k];
      RowLoops.sumAndDifference(rows[k], rows[half - k], count);
      RowLoops.sumAndDifference(rows[length - k], rows[half + k], count);
      RowLoops.mix(
          rows[half - k], rows[length - k], -turns.sin[k], cos, -cos, -turns.sin[k], count);
      RowLoops.sumAndDifference(rows[k], rows[half - k], count);
      RowLoops.sumAndDifference(rows[length - k], rows[half + k], count);
    }
  }

  /** Turns the frequencies that {@link #untangle} gave by half a node's angle, and halves them. */
  private void shift(double[][] rows, int k, int count) {
    int half = length / 2;
    if (k == 0) {
      RowLoops.mix(rows[0], rows[half], 0.5, 0, 0, shifts.cos[half] / 2, count);
      return;
    }
    reflect(rows, k, count);
    if (2 * k < half) {
      reflect(rows, half - k, count);
    }
  }

  private void reflect(double[][] rows, int k, int count) {
    double cos = shifts.cos[k] / 2;
    double sin = shifts.sin[k] / 2;
    RowLoops.mix(rows[k], rows[length - k], cos, sin, sin, -cos, count);
  }
}
