package io.polybasis.transforms.internal.engine.hankel;

import io.polybasis.transforms.internal.fft.Fft;
import io.polybasis.transforms.internal.kernel.ComplexRows;
import io.polybasis.transforms.internal.work.Team;

/**
 * The spectra of T's square blocks of one size.
 *
 * <p>Let k(i − j) be a block's entries. Its product with a real vector is the real part of a
 * product with Σ (k(m) + i·k(m − side)) xᵐ modulo x^side + i, which needs no padding.
 */
final class ToeplitzBlocks {
  private final Fft fft;
  private final ComplexRows[] spectra;

  /** Prepares the blocks that lie 0, 1, …, count − 1 blocks above the diagonal. */
  ToeplitzBlocks(double[] t, int side, int count, boolean transposed) {
    fft = Fft.rightAngle(side);
    spectra = new ComplexRows[count];
    int direction = transposed ? 1 : -1;
    for (int distance = 0; distance < count; distance++) {
      ComplexRows column = fft.allocate();
      for (int row = 0; row < fft.rows(); row++) {
        int m = row * fft.columns();
        copy(t, distance * side + direction * m, direction, column.re[row]);
        copy(t, distance * side + direction * (m - side), direction, column.im[row]);
      }
      // No entry of the block is k(−side), and it would only add rounding errors.
      column.im[0][0] = 0;
      fft.forward(column, Team.ALONE);
      spectra[distance] = column;
    }
  }

  /** The inverse FFT's scale is folded in here, exactly. */
  private void copy(double[] t, int first, int direction, double[] row) {
    double scale = 1.0 / fft.length();
    for (int c = 0, q = first; c < fft.columns(); c++, q += direction) {
      row[c] = q < 0 || q >= t.length ? 0 : scale * t[q];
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
