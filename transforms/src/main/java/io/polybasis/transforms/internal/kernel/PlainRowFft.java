package io.polybasis.transforms.internal.kernel;

import org.jtransforms.fft.DoubleFFT_1D;

/**
 * A row's DFT by JTransforms, which gets nothing longer. It runs long transforms on a global pool,
 * and returns a corrupt result if the caller is interrupted meanwhile.
 */
final class PlainRowFft implements RowFft {
  private final int columns;
  private final DoubleFFT_1D fft;

  PlainRowFft(int columns) {
    this.columns = columns;
    fft = new DoubleFFT_1D(columns);
  }

  @Override
  public int column(int frequency) {
    return frequency;
  }

  @Override
  public void forward(double[] re, double[] im, double[] interleaved, double[] unused) {
    for (int c = 0; c < columns; c++) {
      interleaved[2 * c] = re[c];
      interleaved[2 * c + 1] = im[c];
    }
    fft.complexForward(interleaved);
    for (int c = 0; c < columns; c++) {
      re[c] = interleaved[2 * c];
      im[c] = interleaved[2 * c + 1];
    }
  }

  /** In natural order the DFT is symmetric. */
  @Override
  public void transposed(double[] re, double[] im, double[] spareRe, double[] spareIm) {
    forward(re, im, spareRe, spareIm);
  }
}
