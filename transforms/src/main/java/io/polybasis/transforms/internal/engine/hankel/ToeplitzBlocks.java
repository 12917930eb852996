package io.polybasis.transforms.internal.engine.hankel;

import io.polybasis.transforms.internal.fft.ComplexRows;
import io.polybasis.transforms.internal.fft.Fft;
import io.polybasis.transforms.internal.work.Team;

/**
 * The spectra of T's square blocks of one size, each embedded in a circulant of twice that size.
 */
final class ToeplitzBlocks {
  private final Fft fft;
  private final ComplexRows[] spectra;

  /** Prepares the blocks that lie 0, 1, …, count − 1 blocks above the diagonal. */
  ToeplitzBlocks(double[] t, int block, int count, boolean transposed) {
    fft = new Fft(2 * block);
    spectra = new ComplexRows[count];
    // The inverse FFT's scale is folded in here, exactly.
    double scale = 1.0 / fft.length();
    for (int distance = 0; distance < count; distance++) {
      ComplexRows column = fft.allocate();
      for (int m = 1 - block; m < block; m++) {
        int q = distance * block - (transposed ? -m : m);
        int k = m & (fft.length() - 1);
        column.re[k / fft.columns()][k % fft.columns()] = q < 0 || q >= t.length ? 0 : scale * t[q];
      }
      fft.forward(column, Team.ALONE);
      spectra[distance] = column;
    }
  }

  Fft fft() {
    return fft;
  }

  ComplexRows spectrum(int distance) {
    return spectra[distance];
  }

  long bytes() {
    return fft.bytes() + 16L * fft.length() * spectra.length;
  }
}
