package io.polybasis.hankel.internal.sample;

import io.polybasis.hankel.internal.model.Term;

/**
 * What was read in one place: a mean of entries on the anti-diagonals sum, sum + 2, ….
 *
 * @param sum the least i + j
 * @param count the number of anti-diagonals, which is 1 unless the whole symbol is at hand
 * @param mean the mean, in the samples' unit
 * @param readings the number of values in it
 * @param entryCount how many entries of the matrix it stands for
 */
public record Average(long sum, long count, double mean, long readings, double entryCount) {
  /** Below this exponent across the anti-diagonals, a series avoids a cancellation. */
  private static final double SMALL_EXPONENT = 1e-4;

  /** The same mean of a term of weight 1, where i + j runs up to {@code last}. */
  double of(Term term, long last) {
    double largest = term.power(peak(term), last);
    return count == 1 || largest == 0 ? largest : largest * meanDecay(2 * term.rate());
  }

  /** The derivative of {@link #of} as the node moves. */
  double derivative(Term term, long last) {
    double atPeak = term.derivative(peak(term), last);
    if (count == 1 || atPeak == 0) {
      return atPeak;
    }
    double rate = 2 * term.rate();
    double size = (double) count;
    double meanIndex =
        rate * size < SMALL_EXPONENT
            ? (size - 1) / 2 - (size * size - 1) * rate / 12
            : 1 / Math.expm1(rate) - size / Math.expm1(rate * size);
    double distance = (double) (term.reversed() ? last - peak(term) : peak(term));
    return atPeak * meanDecay(rate) * (1 + 2 * meanIndex / distance);
  }

  private long peak(Term term) {
    return term.reversed() ? sum + 2 * count - 2 : sum;
  }

  /** The mean of e^(−rate·k) over 0 ≤ k &lt; count. */
  private double meanDecay(double rate) {
    double size = (double) count;
    return rate == 0 ? 1 : Math.expm1(-rate * size) / (size * Math.expm1(-rate));
  }
}
