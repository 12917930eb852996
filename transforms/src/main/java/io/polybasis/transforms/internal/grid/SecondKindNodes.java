package io.polybasis.transforms.internal.grid;

import io.polybasis.transforms.internal.fft.EndpointCosines;
import io.polybasis.transforms.internal.math.Roots;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;

/** The n ≥ 2 extrema of Tₙ₋₁, ends included, with the Clenshaw–Curtis rule. */
public record SecondKindNodes(int size) implements Nodes {
  @Override
  public double point(int j) {
    return Roots.sin(2L * j + 1 - size, 4L * (size - 1)) + 0.0;
  }

  @Override
  public double angle(int j) {
    return Math.PI * ((size - 1.0 - j) / (size - 1));
  }

  @Override
  public double[] weights() {
    double[] weights = new double[size];
    Arrays.setAll(weights, FirstKindNodes::integral);
    // The matrix is symmetric, so integrating an interpolant is one more analysis.
    sampler().analyse(weights, weights, Team.ALONE);
    alternate(weights, weights, 1, 1);
    return FirstKindNodes.mirrored(weights);
  }

  /** Tₖ(−x) = (−1)ᵏ Tₖ(x) turns ascending angles into ascending points. */
  private void alternate(double[] from, double[] to, double scale, double endScale) {
    for (int k = 0; k < size; k++) {
      to[k] = k % 2 == 0 ? from[k] / scale : -from[k] / scale;
    }
    to[0] *= endScale;
    to[size - 1] *= endScale;
  }

  @Override
  public Sampler sampler() {
    EndpointCosines cosines = new EndpointCosines(size);
    return new Sampler() {
      @Override
      public void toValues(double[] c, double[] values, Team team) {
        alternate(c, values, 1, 2);
        cosines.transform(values, values, team);
      }

      @Override
      public void analyse(double[] values, double[] c, Team team) {
        cosines.transform(values, c, team);
        alternate(c, c, (size - 1) / 2.0, 0.5);
      }

      @Override
      public double coefficientWeight(int k) {
        return 2 * valueWeight(k) / (size - 1);
      }

      @Override
      public double valueWeight(int j) {
        return j == 0 || j == size - 1 ? 0.5 : 1;
      }
    };
  }
}
