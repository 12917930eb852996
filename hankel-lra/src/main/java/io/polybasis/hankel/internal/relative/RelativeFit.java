package io.polybasis.hankel.internal.relative;

import io.polybasis.hankel.internal.model.RateBuckets;
import io.polybasis.hankel.internal.relative.RelativeErrorCheck.Verdict;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * Fits a positive symbol by exponentials, with a relative error in every entry. It tries, in order
 * of cost, one exponential, the terms of a {@link ShiftedPower}, positive weights on fixed rates,
 * which suit a smooth measure, and positive weights on rates that move.
 *
 * <p>Positive weights are few, and their sum cannot cancel. Only the last resort allows signs.
 */
public final class RelativeFit {
  /** Fixed rates in a bucket. More fit rougher measures without refinement, in cubic time. */
  private static final int RATES_PER_BUCKET = 8;

  /** Samples for each rate. Fewer let the fit stray between them. */
  private static final int OVERSAMPLING = 2;

  /** A signed fit uses all its rates, and so needs more samples. */
  private static final int SIGNED_OVERSAMPLING = 4;

  /** An interval across which ln h bends by more is halved. Less takes more samples. */
  private static final double MAX_BEND = 0.25;

  /** In tolerances, what holds a guess's weights. Less lets noise move them, and more costs fit. */
  private static final double DAMPING = 1;

  /** The terms that a second try adds to a shifted power's. */
  private static final int SPARE_TERMS = 4;

  /** A term with y·t beyond this has decayed below the last bit. */
  static final double VANISHING_EXPONENT = 44;

  /** A fit that passed, with its largest relative error on the samples. */
  public record Result(DecayingSum terms, double error, long entriesRead) {}

  private final CountingSymbol symbol;
  private final double tolerance;
  private final SplittableRandom random;
  private final RelativeErrorCheck check;
  private final double[] fixedRates;

  public RelativeFit(
      long from, long to, LongToDoubleFunction function, double tolerance, long seed) {
    symbol = new CountingSymbol(from, to, function);
    this.tolerance = tolerance;
    random = new SplittableRandom(seed);
    check = new RelativeErrorCheck(symbol, tolerance, random);
    RateBuckets buckets =
        RateBuckets.covering(
            2.0 / (double) (symbol.to() + 1),
            VANISHING_EXPONENT / (double) Math.max(symbol.from(), 1),
            RATES_PER_BUCKET);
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
    if (!samples.mayBePositiveSum(tolerance)) {
      return Optional.empty();
    }
    for (DecayingSum single : SingleExponentialFit.fits(samples, tolerance)) {
      Verdict verdict = check.judge(single, samples);
      if (verdict.passed()) {
        return Optional.of(verdict);
      }
    }
    Optional<Verdict> likePower = powerFit(samples);
    if (likePower.isPresent()) {
      return likePower;
    }
    DecayingSum fixed =
        new RelativeRegression(samples).fitPositive(DecayingSum.NONE, fixedRates, tolerance);
    Verdict verdict = check.judge(fixed, samples);
    if (!verdict.passed()) {
      verdict = new RateRefinement(tolerance, check, random).run(samples, fixed);
    }
    return Optional.of(verdict).filter(Verdict::passed);
  }

  /** With so few terms, half of the samples do. A symbol far from the model may need more terms. */
  private Optional<Verdict> powerFit(SymbolSamples all) {
    Optional<ShiftedPower> model = ShiftedPower.matching(all, tolerance);
    return model.flatMap(
        power -> powerFit(power, 0, all.everyOther()).or(() -> powerFit(power, SPARE_TERMS, all)));
  }

  private Optional<Verdict> powerFit(ShiftedPower model, int spare, SymbolSamples samples) {
    DecayingSum guess = model.guess(samples, tolerance, spare);
    return Optional.of(new RelativeRegression(samples).adjust(guess, DAMPING * tolerance))
        .filter(terms -> terms.size() > 0 && terms.isPositive())
        .map(terms -> check.judge(terms, samples))
        .filter(Verdict::passed);
  }

  private Verdict signedFit() {
    Verdict verdict = signedFit(SIGNED_OVERSAMPLING);
    return verdict.isNearMiss(tolerance) ? signedFit(2 * SIGNED_OVERSAMPLING) : verdict;
  }

  private Verdict signedFit(int oversampling) {
    SymbolSamples samples = draw(oversampling);
    return check.judge(new RelativeRegression(samples).fitSigned(fixedRates), samples);
  }

  private SymbolSamples draw(int oversampling) {
    return SymbolSamples.stratified(symbol, oversampling * fixedRates.length, random)
        .resolvingBends(MAX_BEND, tolerance);
  }
}
