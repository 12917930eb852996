package io.polybasis.transforms.internal.fft;

import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;

/** The DCT of type I, which JTransforms lacks, as the real DFT of an even sequence. For n ≥ 2. */
public final class EndpointCosines {
  private final int last;
  private final RealDft dft;

  public EndpointCosines(int size) {
    last = size - 1;
    dft = new RealDft(2 * last);
  }

  /**
   * yⱼ = Σ xₖ cos(πjk/(n − 1)), with the first and last terms halved. The arrays may be the same.
   */
  public void transform(double[] x, double[] y, Team team) {
    try (Scratch scratch = Scratch.open()) {
      double[] re = scratch.array(dft.room());
      double[] im = scratch.array(dft.room());
      for (int m = 0; m < last; m++) {
        re[m] = x[last - Math.abs(last - 2 * m)] / 2;
        im[m] = x[last - Math.abs(last - 2 * m - 1)] / 2;
      }
      dft.forward(re, im, team);
      System.arraycopy(re, 0, y, 0, last + 1);
    }
  }
}
