package io.polybasis.transforms.internal.grid;

import io.polybasis.transforms.internal.fft.MidpointCosines;
import io.polybasis.transforms.internal.math.Roots;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;

/** The zeros of Tₙ, with Fejér's first rule. */
public record FirstKindNodes(int size) implements Nodes {
  @Override
  public double point(int j) {
    return Roots.sin(2L * j + 1 - size, 4L * size) + 0.0;
  }

  @Override
  public double angle(int j) {
    return Math.PI * ((size - j - 0.5) / size);
  }

  @Override
  public double[] weights() {
    double[] weights = new double[size];
    if (size > 0) {
      Arrays.setAll(weights, k -> (k == 0 ? 1 : 2) * integral(k) / size);
      new MidpointCosines(size).synthesise(weights, weights, Team.ALONE);
    }
    return mirrored(weights);
  }

  /** ∫ Tₖ dx. */
  static double integral(int k) {
    return k % 2 == 0 ? 2 / (1 - (double) k * k) : 0;
  }

  /** Averages away the asymmetry of rounding errors. */
  static double[] mirrored(double[] weights) {
    for (int j = 0, m = weights.length - 1; j < m; j++, m--) {
      weights[j] = (weights[j] + weights[m]) / 2;
      weights[m] = weights[j];
    }
    return weights;
  }

  @Override
  public Sampler sampler() {
    MidpointCosines cosines = new MidpointCosines(size);
    return new Sampler() {
      @Override
      public void toValues(double[] c, double[] values, Team team) {
        cosines.synthesise(c, values, team);
      }

      @Override
      public void analyse(double[] values, double[] c, Team team) {
        cosines.analyse(values, c, team);
        for (int k = 0; k < size; k++) {
          c[k] /= size / 2.0;
        }
        c[0] /= 2;
      }

      @Override
      public double coefficientWeight(int k) {
        return (k == 0 ? 1.0 : 2.0) / size;
      }

      @Override
      public double valueWeight(int j) {
        return 1;
      }
    };
  }
}
