package io.polybasis.transforms.internal.fft;

import io.polybasis.transforms.internal.work.Team;

/**
 * Xₖ = Σ xⱼ e^(−2πijk/n) for any n ≥ 1, in place and in natural order. Swapping the two arrays
 * gives the unscaled inverse. JTransforms would lose three digits at some lengths, such as 199·16.
 */
public interface Dft {
  static Dft of(int size) {
    return ColumnFft.takes(size) && Integer.bitCount(size) > 1
        ? new FourSteps(size)
        : new BinaryDft(size);
  }

  void transform(double[] re, double[] im, Team team);
}
