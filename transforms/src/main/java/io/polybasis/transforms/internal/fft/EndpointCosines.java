package io.polybasis.transforms.internal.fft;

import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;

/**
 * Products with the matrix cos kθⱼ at the n ≥ 2 descending angles θⱼ = π(n − 1 − j)/(n − 1): the
 * DCT of type I, which JTransforms lacks, as the real DFT of an even sequence.
 */
public final class EndpointCosines extends EvenCosines {
  private final int last;
  private final RealDft dft;

  public EndpointCosines(int size) {
    super(size, size - 1);
    last = size - 1;
    dft = new RealDft(2 * last);
  }

  @Override
  public void synthesise(double[] c, double[] y, Team team) {
    transform(c, -1, y, team);
  }

  @Override
  public void analyse(double[] y, double[] c, Team team) {
    transform(y, 1, c, team);
    for (int k = 1; k < size; k += 2) {
      c[k] = -c[k];
    }
  }

  /** yⱼ = Σ signᵏ xₖ cos(πjk/(n − 1)). A sign of −1 turns ascending angles into descending ones. */
  private void transform(double[] x, double sign, double[] y, Team team) {
    try (Scratch scratch = Scratch.open()) {
      double[] re = scratch.array(dft.room());
      double[] im = scratch.array(dft.room());
      for (int m = 0; m < (last + 1) >> 1; m++) {
        double odd = x[2 * m + 1] * (sign / 2);
        re[m] = x[2 * m] / 2;
        re[last - m] = re[m];
        im[m] = odd;
        im[last - 1 - m] = odd;
      }
      if (last % 2 == 0) {
        re[last / 2] = x[last] / 2;
      }
      // The even sequence has each end only once.
      re[0] *= 2;
      (last % 2 == 0 ? re : im)[last / 2] *= 2;
      dft.forward(re, im, team);
      System.arraycopy(re, 0, y, 0, size);
    }
  }
}
