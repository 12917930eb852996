package io.polybasis.hankel.internal.check;

import io.polybasis.hankel.internal.linalg.VectorArithmetic;
import io.polybasis.hankel.internal.model.TermsAndCorners;
import io.polybasis.hankel.internal.sample.AntiDiagonalSamples;

/** The relative error ‖B − Ĥ‖/‖B‖ of an approximation Ĥ, in the Frobenius norm. */
public final class FrobeniusError {
  /** Anti-diagonals computed together. More share their tables better, and leave the cache. */
  private static final int BLOCK = 1 << 15;

  private FrobeniusError() {}

  /** Estimates it from samples of B that the fit has not seen. Ĥ is in the caller's units. */
  public static double estimate(AntiDiagonalSamples fresh, TermsAndCorners approximation) {
    double[] residual = fresh.values.clone();
    for (int k = 0; k < residual.length; k++) {
      double value = approximation.antiDiagonal(fresh.averages.get(k).sum());
      residual[k] -= fresh.scales[k] * (value / fresh.unit);
    }
    double error = Math.hypot(VectorArithmetic.norm(residual), fresh.scatter);
    return error == 0 ? 0 : error / Math.hypot(fresh.norm(), fresh.scatter);
  }

  /** Computes it over every anti-diagonal that is given, for B(i, j) = symbol[i + j]. */
  public static double exact(double[] symbol, TermsAndCorners approximation) {
    double scale = Math.scalb(1.0, -Math.getExponent(VectorArithmetic.maxNorm(symbol)));
    double error = 0;
    double norm = 0;
    double[] block = new double[Math.min(BLOCK, symbol.length)];
    for (long from = 0; from < symbol.length; from += block.length) {
      block =
          from + block.length > symbol.length ? new double[(int) (symbol.length - from)] : block;
      approximation.antiDiagonals(from, block);
      for (int k = 0; k < block.length; k++) {
        int s = (int) from + k;
        double value = symbol[s] * scale;
        double difference = value - block[k] * scale;
        int length = length(s, symbol);
        error += length * difference * difference;
        norm += length * value * value;
      }
    }
    return error == 0 ? 0 : Math.sqrt(error / norm);
  }

  /** ‖B‖/n, for B(i, j) = symbol[i + j]. */
  public static double rmsEntry(double[] symbol) {
    int exponent = Math.getExponent(VectorArithmetic.maxNorm(symbol));
    double scale = Math.scalb(1.0, -exponent);
    double norm = 0;
    for (int s = 0; s < symbol.length; s++) {
      double value = symbol[s] * scale;
      norm += length(s, symbol) * value * value;
    }
    int size = symbol.length / 2 + 1;
    return Math.scalb(Math.sqrt(norm) / size, exponent);
  }

  private static int length(int antiDiagonal, double[] symbol) {
    return Math.min(antiDiagonal, symbol.length / 2 * 2 - antiDiagonal) + 1;
  }
}
