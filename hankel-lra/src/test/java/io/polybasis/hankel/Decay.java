package io.polybasis.hankel;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A sum of a few decaying exponentials, and a plain least-squares fit to compare with. */
record Decay(double[] weights, double[] rates) {
  /** One to four modes, whose rates lie between 0.3/n and 1, at least a factor of 2 apart. */
  static Decay random(int n, SplittableRandom random) {
    double[] rates =
        random.doubles(random.nextInt(1, 5)).map(u -> Math.pow(0.3 / n, u)).sorted().toArray();
    for (int r = 1; r < rates.length; r++) {
      rates[r] = Math.max(rates[r], 2 * rates[r - 1]);
    }
    return new Decay(random.doubles(rates.length, 0.1, 1).toArray(), rates);
  }

  double at(long t) {
    return IntStream.range(0, rates.length)
        .mapToDouble(r -> weights[r] * Math.exp(-rates[r] * t))
        .sum();
  }

  double[] values(int n) {
    return IntStream.range(0, 2 * n - 1).mapToDouble(this::at).toArray();
  }

  double squaredMisfit(double[] data, double[] deviations) {
    return IntStream.range(0, data.length)
        .mapToDouble(t -> Math.pow((at(t) - data[t]) / deviations[t], 2))
        .sum();
  }

  /** Levenberg–Marquardt from this sum, on every value, in the logarithms of the parameters. */
  Decay fittedTo(double[] data, double[] deviations) {
    Decay best = this;
    double least = squaredMisfit(data, deviations);
    double damping = 1;
    for (int step = 0; step < 25; step++) {
      Decay next = best.stepped(data, deviations, damping);
      double misfit = next.squaredMisfit(data, deviations);
      damping *= misfit < least ? 0.2 : 10;
      best = misfit < least ? next : best;
      least = misfit < least ? misfit : least;
    }
    return best;
  }

  private Decay stepped(double[] data, double[] deviations, double damping) {
    int k = rates.length;
    DMatrixRMaj jacobian = new DMatrixRMaj(data.length + 2 * k, 2 * k);
    DMatrixRMaj residual = new DMatrixRMaj(data.length + 2 * k, 1);
    for (int t = 0; t < data.length; t++) {
      residual.set(t, data[t] / deviations[t]);
      for (int r = 0; r < k; r++) {
        double term = weights[r] * Math.exp(-rates[r] * t) / deviations[t];
        residual.minus(t, term);
        jacobian.set(t, r, term);
        jacobian.set(t, k + r, -term * rates[r] * t);
      }
    }
    IntStream.range(0, 2 * k).forEach(j -> jacobian.set(data.length + j, j, damping));
    DMatrixRMaj step = new DMatrixRMaj(2 * k, 1);
    CommonOps_DDRM.solve(jacobian, residual, step);
    Decay next = new Decay(new double[k], new double[k]);
    Arrays.setAll(next.weights, r -> weights[r] * Math.exp(step.get(r)));
    Arrays.setAll(next.rates, r -> rates[r] * Math.exp(step.get(k + r)));
    return next;
  }
}
