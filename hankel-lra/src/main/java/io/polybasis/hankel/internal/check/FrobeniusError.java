package io.polybasis.hankel.internal.check;

import io.polybasis.hankel.internal.linalg.VectorArithmetic;
import io.polybasis.hankel.internal.model.TermsAndCorners;
import io.polybasis.hankel.internal.sample.AntiDiagonalSamples;
import java.util.Arrays;

/** The relative error ‖B − Ĥ‖/‖B‖ of an approximation Ĥ, in the Frobenius norm. */
public final class FrobeniusError {
  private FrobeniusError() {}

  /** Estimates it from samples of B that the fit has not seen. Ĥ is in the caller's units. */
  public static double estimate(AntiDiagonalSamples fresh, TermsAndCorners approximation) {
    double[] residual = fresh.scaledValues(sum -> approximation.antiDiagonal(sum) / fresh.unit);
    VectorArithmetic.addScaled(residual, -1, fresh.values, 0);
    double error = Math.hypot(VectorArithmetic.norm(residual), fresh.scatter);
    return error == 0 ? 0 : error / Math.hypot(fresh.norm(), fresh.scatter);
  }

  /** Computes it over every anti-diagonal, for B(i, j) = symbol[i + j]. */
  public static double exact(double[] symbol, TermsAndCorners approximation) {
    double largest = Arrays.stream(symbol).map(Math::abs).max().orElseThrow();
    double error = 0;
    double norm = 0;
    for (int s = 0; largest > 0 && s < symbol.length; s++) {
      double value = symbol[s] / largest;
      double difference = value - approximation.antiDiagonal(s) / largest;
      int length = Math.min(s, symbol.length - 1 - s) + 1;
      error += length * difference * difference;
      norm += length * value * value;
    }
    return error == 0 ? 0 : Math.sqrt(error / norm);
  }
}
