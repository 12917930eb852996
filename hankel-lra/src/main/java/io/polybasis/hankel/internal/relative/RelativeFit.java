package io.polybasis.hankel.internal.relative;

import io.polybasis.hankel.internal.model.Buckets;
import io.polybasis.hankel.internal.relative.FreshCheck.Verdict;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * Fits a positive symbol by exponentials, with a relative error in every entry. It tries, in order
 * of cost, one exponential, positive weights on fixed rates, which suit a smooth measure, and
 * positive weights on rates that move.
 *
 * <p>Positive weights are few, and their sum cannot cancel. Only the last resort allows signs.
 */
public final class RelativeFit {
  /** Fixed rates in a bucket. More fit rougher measures without refinement, in cubic time. */
  private static final int POINTS = 8;

  /** Samples for each rate. Fewer let the fit stray between them. */
  private static final int OVERSAMPLING = 2;

  /** A signed fit uses all its rates, and so needs more samples to hold it. */
  private static final int SIGNED_OVERSAMPLING = 4;

  /** The bend of ln h across a gap that could hide a miss. Less adds samples to smooth symbols. */
  private static final double MAX_BEND = 0.25;

  /** A term with y·t beyond this has decayed below the last bit. */
  static final double DECAYED = 44;

  /** A fit that passed, with its largest relative error on the samples. */
  public record Result(Terms terms, double error, long entriesRead) {}

  private final Symbol symbol;
  private final double tolerance;
  private final SplittableRandom random;
  private final FreshCheck check;
  private final double[] fixedRates;

  public RelativeFit(
      long from, long to, LongToDoubleFunction function, double tolerance, long seed) {
    symbol = new Symbol(from, to, function);
    this.tolerance = tolerance;
    random = new SplittableRandom(seed);
    check = new FreshCheck(symbol, tolerance, random);
    Buckets buckets =
        Buckets.covering(
            2.0 / (double) (symbol.to() + 1),
            DECAYED / (double) Math.max(symbol.from(), 1),
            POINTS);
    fixedRates = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(buckets.rates())).toArray();
  }

  /** Returns the first fit that passes, or throws an {@link ArithmeticException}. */
  public Result run() {
    Verdict verdict = positiveFit().orElseGet(this::signedFit);
    if (!verdict.passed()) {
      throw new ArithmeticException(
          ("no sum of decaying exponentials matches the symbol on [%s, %s] to the relative"
                  + " tolerance %s with a margin; the best error was %s")
              .formatted(symbol.from(), symbol.to(), tolerance, check.leastError()));
    }
    return new Result(verdict.terms(), verdict.error(), symbol.entriesRead());
  }

  private Optional<Verdict> positiveFit() {
    SymbolSamples samples = draw(OVERSAMPLING);
    if (!samples.allowPositiveSum(tolerance)) {
      return Optional.empty();
    }
    for (Terms lone : LoneExponential.fits(samples, tolerance)) {
      Verdict verdict = check.judge(lone, samples);
      if (verdict.passed()) {
        return Optional.of(verdict);
      }
    }
    Terms fixed = new RelativeRegression(samples).positive(Terms.NONE, fixedRates, tolerance);
    Verdict verdict = check.judge(fixed, samples);
    if (!verdict.passed()) {
      verdict = new RateRefinement(tolerance, check, random).run(samples, fixed);
    }
    return Optional.of(verdict).filter(Verdict::passed);
  }

  private Verdict signedFit() {
    Verdict verdict = signedFit(SIGNED_OVERSAMPLING);
    return verdict.isNearMiss(tolerance) ? signedFit(2 * SIGNED_OVERSAMPLING) : verdict;
  }

  private Verdict signedFit(int oversampling) {
    SymbolSamples samples = draw(oversampling);
    return check.judge(new RelativeRegression(samples).signed(fixedRates), samples);
  }

  private SymbolSamples draw(int oversampling) {
    return SymbolSamples.stratified(symbol, oversampling * fixedRates.length, random)
        .resolvingBends(MAX_BEND, tolerance);
  }
}
