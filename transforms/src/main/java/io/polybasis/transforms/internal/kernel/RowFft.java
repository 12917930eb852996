package io.polybasis.transforms.internal.kernel;

/** An unscaled DFT of one row, in place, whose frequencies come out in an order of its own. */
public interface RowFft {
  /** The column in which a frequency ends. */
  int column(int frequency);

  /** Takes two spare arrays, each as long as two rows. */
  void forward(double[] re, double[] im, double[] spareRe, double[] spareIm);

  /** The transpose of {@link #forward}; with re and im swapped, its unscaled inverse. */
  void transposed(double[] re, double[] im, double[] spareRe, double[] spareIm);
}
