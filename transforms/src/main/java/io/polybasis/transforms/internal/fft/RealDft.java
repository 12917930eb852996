package io.polybasis.transforms.internal.fft;

import io.polybasis.transforms.internal.work.Team;

/**
 * The DFT between n real values and Xₖ for k ≤ n/2, in place on two arrays of {@link #room}
 * entries.
 *
 * <p>For even n, value j lies at index j/2: in the real parts if j is even, and else in the
 * imaginary. That takes a complex transform of half the length. For odd n, the values are the real
 * parts.
 */
final class RealDft {
  final int size;
  private final Dft dft;
  private final Phases phases;

  RealDft(int size) {
    this.size = size;
    dft = Dft.of(isPacked() ? size / 2 : size);
    phases = new Phases(isPacked() ? size / 4 + 1 : 0, k -> k, size);
  }

  boolean isPacked() {
    return size % 2 == 0;
  }

  int room() {
    return isPacked() ? size / 2 + 1 : size;
  }

  void forward(double[] re, double[] im, Team team) {
    dft.transform(re, im, team);
    if (isPacked()) {
      re[size / 2] = re[0];
      im[size / 2] = im[0];
      untangle(re, im, 0.5, 1);
    }
  }

  /** The unscaled inverse, xⱼ = Σ Xₖ e^(2πijk/n) over all k. */
  void backward(double[] re, double[] im, Team team) {
    if (isPacked()) {
      untangle(re, im, 1, -1);
    } else {
      for (int k = 1; k <= size / 2; k++) {
        re[size - k] = re[k];
        im[size - k] = -im[k];
      }
    }
    dft.transform(im, re, team);
  }

  /**
   * With E and O half the sum and half the difference of Zₖ and the conjugate of Z(n/2 − k), Xₖ = E
   * − i e^(−2πik/n) O. The way back differs only in the direction of that turn, and in its scale.
   */
  private void untangle(double[] re, double[] im, double scale, int direction) {
    for (int k = 0, m = size / 2; k <= m; k++, m--) {
      double evenRe = scale * (re[k] + re[m]);
      double evenIm = scale * (im[k] - im[m]);
      double oddRe = scale * (re[k] - re[m]);
      double oddIm = scale * (im[k] + im[m]);
      double cos = direction * phases.cos[k];
      double turnedRe = cos * oddIm - phases.sin[k] * oddRe;
      double turnedIm = -cos * oddRe - phases.sin[k] * oddIm;
      re[k] = evenRe + turnedRe;
      im[k] = evenIm + turnedIm;
      re[m] = evenRe - turnedRe;
      im[m] = turnedIm - evenIm;
    }
  }
}
