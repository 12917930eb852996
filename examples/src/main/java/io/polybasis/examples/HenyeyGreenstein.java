package io.polybasis.examples;

import io.polybasis.transforms.Basis;
import io.polybasis.transforms.Grid;
import io.polybasis.transforms.GridPlan;

/**
 * The Legendre moments of the Henyey–Greenstein phase function of radiative transfer, from its
 * samples. In closed form they are (2k + 1) gᵏ.
 */
public final class HenyeyGreenstein {
  private static final double G = 0.9;

  private HenyeyGreenstein() {}

  public static void main(String[] args) {
    Grid grid = Grid.gaussLegendre(512);
    // 1 + g² − 2g cos θ, written with the angle so that it does not cancel in the forward peak.
    double[] samples = grid.angles();
    for (int j = 0; j < samples.length; j++) {
      double distance = (1 - G) * (1 - G) + 4 * G * Math.pow(Math.sin(samples[j] / 2), 2);
      samples[j] = (1 - G * G) / Math.pow(distance, 1.5);
    }

    double[] moments = GridPlan.of(Basis.legendre(), grid).toCoefficients(samples);

    double error = 0;
    for (int k = 0; k < moments.length; k++) {
      error = Math.max(error, Math.abs(moments[k] - (2 * k + 1) * Math.pow(G, k)));
    }
    System.out.printf("%d moments, error %.1e%n", moments.length, error);
  }
}
