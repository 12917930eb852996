package io.polybasis.transforms.internal.engine.hankel;

import io.polybasis.hankel.ExponentialSum;
import io.polybasis.hankel.HankelLra;
import io.polybasis.transforms.internal.engine.ToeplitzHankelMatrix;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;

/**
 * Finds a panel's factors with a relative error in each entry, for a positive, decaying symbol. It
 * returns none that a {@link FactorCheck} has not passed.
 */
final class EntrywiseFit {
  /** The tightest fit that samples rounded to doubles support, and the tightest compression too. */
  private static final double MIN_TOLERANCE = 1e-15;

  /** What a caller's symbol may be off by. */
  private static final double TABLE_NOISE = 2e-15;

  /** It is off by this more for each factor e that it falls, since an exponent is rounded too. */
  private static final double DECAY_NOISE = 2.5e-16;

  /** A second attempt allows this many times the error. */
  private static final double RELAXATION = 10;

  /** The fit and the compression each take this share of the error, and rounding the rest. */
  private static final double SHARE = 0.25;

  /** Factors, and the relative error that they were checked to. */
  record Checked(Factors factors, double error) {}

  private final ToeplitzHankelMatrix matrix;
  private final LongToDoubleFunction symbol;
  private final double tolerance;
  private final double negligible;

  /** Takes the product's symbol apart, so that the caller can count what the fits read. */
  EntrywiseFit(ToeplitzHankelMatrix matrix, LongToDoubleFunction symbol, double tolerance) {
    this.matrix = matrix;
    this.symbol = symbol;
    this.tolerance = Math.max(MIN_TOLERANCE, SHARE * tolerance);
    negligible = matrix.hankel().negligible();
  }

  Optional<Checked> of(Panel panel) {
    if (!(symbol.applyAsDouble(panel.from()) > negligible)) {
      return checked(panel, Factors.NONE, tolerance);
    }
    int end = Math.min((2 * matrix.size() - 2) / matrix.stride(), 2 * panel.to() - 1);
    int last = lastAboveNegligible(panel.from(), end);
    double noise = matrix.smooth() ? 0 : TABLE_NOISE + DECAY_NOISE * Math.max(0, decay(last));
    double tightest = Math.max(tolerance, noise);
    return attempt(panel, last, tightest)
        .or(
            () ->
                tightest < RELAXATION * Math.max(MIN_TOLERANCE, noise)
                    ? attempt(panel, last, RELAXATION * Math.max(MIN_TOLERANCE, noise))
                    : Optional.empty());
  }

  private double decay(int last) {
    return Math.log(Math.abs(symbol.applyAsDouble(0)) / symbol.applyAsDouble(last));
  }

  /** By bisection. If the symbol does not fall steadily, the check finds out. */
  private int lastAboveNegligible(int from, int to) {
    int above = from;
    for (int below = to + 1, next = to; below - above > 1; next = (above + below) >>> 1) {
      if (symbol.applyAsDouble(next) > negligible) {
        above = next;
      } else {
        below = next;
      }
    }
    return above;
  }

  private Optional<Checked> attempt(Panel panel, int last, double share) {
    ExponentialSum fit;
    try {
      fit = HankelLra.withTolerance(share).fitRelative(panel.from(), last, symbol);
    } catch (ArithmeticException | IllegalArgumentException notPositiveAndDecaying) {
      return Optional.empty();
    }
    Skeleton compressed = Skeleton.compress(panel, fit, share, negligible);
    // Uncompressed factors are slower, but cannot cancel if the weights are positive.
    return checked(panel, fastest(panel, fit, compressed), share)
        .or(() -> checked(panel, fastest(panel, fit, Skeleton.whole(fit)), share));
  }

  private static Factors fastest(Panel panel, ExponentialSum fit, Skeleton skeleton) {
    int terms = PolynomialFactors.terms(panel, fit);
    Factors factors =
        terms > 0
            ? new PolynomialFactors(panel, fit, skeleton, terms)
            : new ExponentialFactors(panel, fit, skeleton);
    return panel.width() <= TabulatedFactors.MAX_WIDTH
        ? new TabulatedFactors(panel, factors)
        : factors;
  }

  private Optional<Checked> checked(Panel panel, Factors factors, double share) {
    double error = share / SHARE;
    return new FactorCheck(matrix, panel, factors, error, negligible).passes()
        ? Optional.of(new Checked(factors, error))
        : Optional.empty();
  }
}
