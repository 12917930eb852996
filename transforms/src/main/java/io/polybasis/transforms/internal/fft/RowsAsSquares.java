package io.polybasis.transforms.internal.fft;

import io.polybasis.transforms.internal.kernel.ComplexRows;
import io.polybasis.transforms.internal.kernel.FourierKernels;
import io.polybasis.transforms.internal.math.Roots;
import io.polybasis.transforms.internal.work.Scratch;

/**
 * The DFTs of a block of whole rows at once, for kernels that vectorise only across rows. Each row
 * is a square of 16 by 16, and takes Bailey's four steps with all the squares side by side.
 */
final class RowsAsSquares {
  /** The side of a square, and as many as fit side by side in a row. */
  static final int SIDE = 16;

  private static final ColumnFft DOWN = new ColumnFft(SIDE);

  /** e^(−2πijk/256) in row k, and column j of every square. */
  private static final ComplexRows TWISTS = ComplexRows.zeros(SIDE, Scratch.ROW);

  static {
    for (int k = 0; k < SIDE; k++) {
      for (int j = 0; j < Scratch.ROW; j++) {
        TWISTS.re[k][j] = Roots.cos((long) k * (j % SIDE), Scratch.ROW);
        TWISTS.im[k][j] = -Roots.sin((long) k * (j % SIDE), Scratch.ROW);
      }
    }
  }

  private RowsAsSquares() {}

  /** In place and in natural order, on at most {@link #SIDE} rows. The work has twice that many. */
  static void transform(ComplexRows data, int first, int count, ComplexRows work) {
    int lanes = count * SIDE;
    spread(data.re, first, count, work.re);
    spread(data.im, first, count, work.im);
    DOWN.transform(work, 0, lanes);
    for (int k = 1; k < SIDE; k++) {
      FourierKernels.CHOSEN.multiply(work, DOWN.row(k), TWISTS, k, work, DOWN.row(k), lanes);
    }
    for (int k = 0; k < SIDE; k += 8) {
      turn(work.re, k, lanes);
      turn(work.im, k, lanes);
    }
    DOWN.transform(work, SIDE, lanes);
    collect(work.re, data.re, first, count);
    collect(work.im, data.im, first, count);
  }

  private static void spread(double[][] rows, int first, int count, double[][] work) {
    for (int square = 0; square < count; square++) {
      for (int i = 0; i < SIDE; i++) {
        System.arraycopy(rows[first + square], i * SIDE, work[i], square * SIDE, SIDE);
      }
    }
  }

  /** Transposes eight frequencies of every square into the second half of the work. */
  private static void turn(double[][] work, int k, int lanes) {
    double[] r0 = work[DOWN.row(k)];
    double[] r1 = work[DOWN.row(k + 1)];
    double[] r2 = work[DOWN.row(k + 2)];
    double[] r3 = work[DOWN.row(k + 3)];
    double[] r4 = work[DOWN.row(k + 4)];
    double[] r5 = work[DOWN.row(k + 5)];
    double[] r6 = work[DOWN.row(k + 6)];
    double[] r7 = work[DOWN.row(k + 7)];

    for (int j = 0; j < SIDE; j++) {
      double[] line = work[SIDE + j];
      for (int at = 0; at < lanes; at += SIDE) {
        line[at + k] = r0[at + j];
        line[at + k + 1] = r1[at + j];
        line[at + k + 2] = r2[at + j];
        line[at + k + 3] = r3[at + j];
        line[at + k + 4] = r4[at + j];
        line[at + k + 5] = r5[at + j];
        line[at + k + 6] = r6[at + j];
        line[at + k + 7] = r7[at + j];
      }
    }
  }

  private static void collect(double[][] work, double[][] rows, int first, int count) {
    for (int square = 0; square < count; square++) {
      for (int k = 0; k < SIDE; k++) {
        System.arraycopy(
            work[SIDE + DOWN.row(k)], square * SIDE, rows[first + square], k * SIDE, SIDE);
      }
    }
  }
}
