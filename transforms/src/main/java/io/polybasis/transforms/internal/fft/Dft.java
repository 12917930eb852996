package io.polybasis.transforms.internal.fft;

import io.polybasis.transforms.internal.kernel.RowLoops;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;

/**
 * Xₖ = Σ xⱼ e^(−2πijk/n) for any n ≥ 1, in natural order. Swapping the two arrays gives the
 * unscaled inverse.
 *
 * <p>JTransforms loses three digits at some lengths, such as 199·16. So every length but a power of
 * two becomes a convolution with the chirp e^(πik²/n), after Bluestein (1970).
 */
final class Dft {
  /**
   * Rows read together when the spectrum is put in order, so that cache lines are written whole.
   */
  private static final int ROWS_AT_ONCE = 16;

  private final int size;
  private final Fft fft;
  private final Phases chirp;
  private final ComplexRows chirpSpectrum;

  Dft(int size) {
    this.size = size;
    boolean direct = Integer.bitCount(size) == 1;
    fft = new Fft(direct ? size : Integer.highestOneBit(2 * size - 1) * 2);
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

  void transform(double[] re, double[] im, Team team) {
    try (Scratch scratch = Scratch.open()) {
      ComplexRows data = fft.borrow(scratch);
      chirp.turnBack(re, im);
      load(re, data.re);
      load(im, data.im);
      fft.forward(data, team);
      if (chirpSpectrum == null) {
        putInOrder(data.re, re);
        putInOrder(data.im, im);
        return;
      }
      fft.inverse(
          data,
          team,
          r ->
              RowLoops.multiply(
                  data.re[r],
                  data.im[r],
                  chirpSpectrum.re[r],
                  chirpSpectrum.im[r],
                  data.re[r],
                  data.im[r],
                  fft.columns()));
      store(data.re, re);
      store(data.im, im);
      chirp.turnBack(re, im);
    }
  }

  private void load(double[] flat, double[][] rows) {
    for (int r = 0, at = 0; r < fft.rows(); r++, at += fft.columns()) {
      int count = Math.max(0, Math.min(fft.columns(), size - at));
      System.arraycopy(flat, Math.min(at, size), rows[r], 0, count);
      Arrays.fill(rows[r], count, fft.columns(), 0);
    }
  }

  private void store(double[][] rows, double[] flat) {
    for (int r = 0, at = 0; at < size; r++, at += fft.columns()) {
      System.arraycopy(rows[r], 0, flat, at, Math.min(fft.columns(), size - at));
    }
  }

  private void putInOrder(double[][] rows, double[] flat) {
    double[][] group = new double[Math.min(ROWS_AT_ONCE, fft.rows())][];
    for (int first = 0; first < fft.rows(); first += group.length) {
      for (int e = 0; e < group.length; e++) {
        group[e] = rows[fft.reversed(first + e)];
      }
      for (int c = 0, at = first; c < fft.columns(); c++, at += fft.rows()) {
        for (int e = 0; e < group.length; e++) {
          flat[at + e] = group[e][c];
        }
      }
    }
  }
}
