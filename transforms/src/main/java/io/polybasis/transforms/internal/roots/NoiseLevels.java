package io.polybasis.transforms.internal.roots;

import java.util.function.DoubleUnaryOperator;

/**
 * What counts as zero among the values of a series, in a piece's units.
 *
 * @param log2Terms the size of the terms at a point, which the values' errors follow
 * @param log2LastTerm the size of the series' last term in Chebyshev's basis; infinite to allow for
 *     no sampling
 * @param gap between the caller's doubles, in the basis's variable
 */
record NoiseLevels(int degree, DoubleUnaryOperator log2Terms, double log2LastTerm, double gap) {
  /** Of the values: the most noise that an approximation takes by default. */
  private static final double MAX_SAMPLING_NOISE = 1e-8;

  /** Of the values. The last term that an approximation keeps may be orders above its noise. */
  private static final double MAX_LAST_TERM = 1e-6;

  /** The noise of all the terms adds up, and a dropped term may be as large as the last. */
  private static final double MAX_OVER_LAST_TERM = 10;

  /** Some ulp of the terms, their share of the noise that the piece shows, and that of sampling. */
  double at(Piece piece, double point) {
    // No shorter piece can tell more than one that is too short to split.
    double size = piece.span.canSplit() ? log2Terms.applyAsDouble(point) : piece.log2Terms;
    double share = Math.min(1, Math.pow(2, size - piece.log2Terms));
    // A long recurrence loses up to √n ulp, and too smoothly for the piece to show it.
    double growth = Math.max(1, Math.sqrt(degree) / Piece.ZERO_ULPS);
    return growth * piece.noise(size) + share * 4 * piece.tail() + ofSampling(piece, size);
  }

  /**
   * The noise from approximating a function that rounds its own argument, which would lift or split
   * a double root. An approximation stops where its terms sink into that noise. So a series whose
   * last term is large has none, and no series has much more than its last term.
   */
  double ofSampling(Piece piece, double log2Size) {
    double lastTerm = Math.pow(2, log2LastTerm - piece.exponent);
    if (lastTerm >= MAX_LAST_TERM * piece.largest()) {
      return 0;
    }
    double limit =
        Math.min(
            MAX_SAMPLING_NOISE * piece.largest(),
            MAX_OVER_LAST_TERM * Math.sqrt(degree) * lastTerm);
    // With large parameters, the terms at a point may be far under the values nearby.
    double share = Math.min(1, Math.pow(2, log2Size - piece.exponent) / piece.largest());
    // One gap for the rounding in the function, and one for the terms that were dropped.
    return share * Math.min(limit, piece.positionNoise(2 * gap));
  }
}
