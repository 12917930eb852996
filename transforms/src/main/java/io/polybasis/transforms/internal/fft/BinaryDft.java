package io.polybasis.transforms.internal.fft;

import io.polybasis.transforms.internal.kernel.ComplexRows;
import io.polybasis.transforms.internal.kernel.FourierKernels;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;

/**
 * The DFT on the {@link Fft} of a power of two. Any other length becomes a convolution with the
 * chirp e^(πik²/n), after Bluestein (1970).
 */
final class BinaryDft implements Dft {
  /**
   * Rows read together when the spectrum is put in order, so that cache lines are written whole.
   */
  private static final int ROWS_AT_ONCE = 16;

  private final int size;
  private final Fft fft;
  private final int[] columns;
  private final Phases chirp;
  private final ComplexRows chirpSpectrum;

  BinaryDft(int size) {
    this.size = size;
    boolean direct = Integer.bitCount(size) == 1;
    fft = Fft.cyclic(direct ? size : Integer.highestOneBit(2 * size - 1) * 2);
    columns = new int[fft.columns()];
    Arrays.setAll(columns, fft::column);
    chirp = new Phases(direct ? 0 : size, k -> (long) k * k, 2L * size);
    chirpSpectrum = direct ? null : fft.allocate();
    if (!direct) {
      for (int k = 1 - size; k < size; k++) {
        int at = k & (fft.length() - 1);
        chirpSpectrum.re[at / fft.columns()][at % fft.columns()] =
            chirp.cos[Math.abs(k)] / fft.length();
        chirpSpectrum.im[at / fft.columns()][at % fft.columns()] =
            chirp.sin[Math.abs(k)] / fft.length();
      }
      fft.forward(chirpSpectrum, Team.ALONE);
    }
  }

  @Override
  public void transform(double[] re, double[] im, Team team) {
    try (Scratch scratch = Scratch.open()) {
      ComplexRows data = fft.borrow(scratch);
      boolean direct = chirpSpectrum == null;
      chirp.turnBack(re, im);
      fft.run(new ComplexRows[] {data}, 1, direct ? 0 : 1, new ChirpProduct(re, im, data), team);
      if (direct) {
        putInOrder(data.re, re);
        putInOrder(data.im, im);
      }
      chirp.turnBack(re, im);
    }
  }

  /** Moves flat arrays into rows, padded with zeros, and back. */
  private final class ChirpProduct implements Fft.Steps {
    private final double[] re;
    private final double[] im;
    private final ComplexRows data;

    ChirpProduct(double[] re, double[] im, ComplexRows data) {
      this.re = re;
      this.im = im;
      this.data = data;
    }

    private int start(int row) {
      return Math.min(size, row * fft.columns());
    }

    @Override
    public void fill(int vector, int row) {
      int count = start(row + 1) - start(row);
      System.arraycopy(re, start(row), data.re[row], 0, count);
      System.arraycopy(im, start(row), data.im[row], 0, count);
      Arrays.fill(data.re[row], count, fft.columns(), 0);
      Arrays.fill(data.im[row], count, fft.columns(), 0);
    }

    @Override
    public void mix(int row) {
      if (chirpSpectrum != null) {
        FourierKernels.CHOSEN.multiply(data, row, chirpSpectrum, row, data, row, fft.columns());
      }
    }

    @Override
    public void drain(int vector, int row) {
      System.arraycopy(data.re[row], 0, re, start(row), start(row + 1) - start(row));
      System.arraycopy(data.im[row], 0, im, start(row), start(row + 1) - start(row));
    }
  }

  private void putInOrder(double[][] rows, double[] flat) {
    if (fft.rows() < ROWS_AT_ONCE) {
      for (int e = 0; e < fft.rows(); e++) {
        double[] row = rows[fft.row(e)];
        for (int c = 0, at = e; c < columns.length; c++, at += fft.rows()) {
          flat[at] = row[columns[c]];
        }
      }
      return;
    }
    double[][] group = new double[ROWS_AT_ONCE][];
    for (int first = 0; first < fft.rows(); first += group.length) {
      for (int e = 0; e < group.length; e++) {
        group[e] = rows[fft.row(first + e)];
      }
      for (int c = 0, at = first; c < fft.columns(); c++, at += fft.rows()) {
        int column = columns[c];
        for (int e = 0; e < group.length; e++) {
          flat[at + e] = group[e][column];
        }
      }
    }
  }
}
