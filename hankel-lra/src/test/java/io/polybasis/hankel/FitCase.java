package io.polybasis.hankel;

import static io.polybasis.hankel.Moments.logUniform;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;

/**
 * A symbol, a range and a tolerance for {@link HankelLra#fitRelative}.
 *
 * @param noise the symbol's own rounding error in tolerances, where that was measured, or else 0
 */
record FitCase(
    String name, long from, long to, double tolerance, LongToDoubleFunction symbol, double noise) {
  /** ln 1e300, the bound on a symbol's size and on its fall. */
  private static final double MAX_LOG = 690.7;

  /** Ranges up to this long are verified at every integer, and others at about as many points. */
  private static final int DENSE = 12_000;

  private static final int NOISE_POINTS = 2000;

  FitCase(String name, long from, long to, double tolerance, LongToDoubleFunction symbol) {
    this(name, from, to, tolerance, symbol, 0);
  }

  /** Draws from everything that a positive fit is promised for. */
  static FitCase random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int shape = random.nextInt(6);
    boolean panel = shape >= 3;
    long from =
        switch (shape) {
          case 0 -> 0;
          case 1 -> random.nextBoolean() ? 0 : random.nextInt(100);
          case 2 -> (long) logUniform(random, 100, 1e9);
          default -> (long) logUniform(random, 16, 1 << 27);
        };
    long to =
        switch (shape) {
          case 0 -> random.nextInt(3) == 0 ? 1 << 21 : (long) logUniform(random, 100, 1 << 21);
          case 1 -> from + (long) logUniform(random, 1, 300) - 1;
          case 2 -> from + (long) logUniform(random, 1, 1 << 21);
          default -> (long) ((double) from * random.nextDouble(2.7, 8));
        };
    Moments moments;
    do {
      moments = moments(random, from, to);
    } while (!(moments.fall(from, to) <= MAX_LOG));

    String name = "seed %d, %s".formatted(seed, moments.name());
    if (panel && random.nextBoolean() && moments.fall(0, to) <= MAX_LOG) {
      double asked = (2e-15 + 2.5e-16 * moments.fall(0, to)) * (random.nextInt(4) == 0 ? 10 : 1);
      double tolerance = moments.name().startsWith("gamma") ? 1e-15 : asked;
      FitCase plain = new FitCase(name + ", plain", from, to, tolerance, moments.plain());
      return plain.withNoise(plain.errorRatio(moments.accurate(0), NOISE_POINTS));
    }
    double tolerance = random.nextInt(3) == 0 ? 1e-13 : logUniform(random, 1e-13, 1e-2);
    double lowest = moments.fall(from, to) - MAX_LOG;
    double[] sizes = {0, lowest, MAX_LOG, random.nextDouble(lowest, MAX_LOG)};
    double shift = sizes[random.nextInt(sizes.length)] - moments.log().at(from).hi();
    return new FitCase(name, from, to, tolerance, moments.accurate(shift));
  }

  private static Moments moments(SplittableRandom random, long from, long to) {
    double fall = random.nextBoolean() ? random.nextDouble(MAX_LOG) : logUniform(random, 1e-3, 99);
    double rate = fall / (double) (to - from + 1);
    double shift = logUniform(random, 1e-2, 1e9);
    double power = random.nextBoolean() ? logUniform(random, 1e-9, 50) : random.nextDouble(50);
    double stretch =
        random.nextInt(4) == 0 ? 1 - logUniform(random, 1e-17, 1) : random.nextDouble(0.01, 1);
    return switch (random.nextInt(7)) {
      case 0 -> Moments.power(shift, power, 0);
      case 1 -> Moments.power(shift, power, rate);
      case 2 -> Moments.stretched((double) (to + 1) / Math.pow(fall, 1 / stretch), stretch);
      case 3 -> Moments.gammaRatio(logUniform(random, 1e-2, 2e4), random.nextDouble(1e-9, 2));
      default -> mixture(random, from, rate);
    };
  }

  /** The rates lie above a slowest one: spread out, in clusters, or nearly equal. */
  private static Moments mixture(SplittableRandom random, long from, double scale) {
    double[] rates = new double[(int) logUniform(random, 1, 51)];
    double slowest = random.nextBoolean() ? scale : scale * 1e-4;
    double fastest = slowest * logUniform(random, 2, 1e12);
    double clustered = random.nextBoolean() ? 0 : random.nextDouble();
    double closest = random.nextBoolean() ? 1e-2 : 1e-12;
    rates[0] = slowest;
    for (int r = 1; r < rates.length; r++) {
      rates[r] =
          random.nextDouble() < clustered
              ? rates[random.nextInt(r)] * (1 + logUniform(random, closest, 0.3))
              : logUniform(random, slowest, fastest);
    }
    if (random.nextInt(4) == 0) {
      rates[random.nextInt(rates.length)] = 0;
    }
    Arrays.sort(rates);
    double depth = logUniform(random, 1, MAX_LOG);
    double[] logWeights = random.doubles(rates.length, -depth, 0).toArray();
    if (random.nextBoolean()) {
      // Weights that rise with the rate let many terms take the lead in turn.
      Arrays.sort(logWeights);
    }
    double top = Arrays.stream(logWeights).max().orElseThrow();
    Arrays.setAll(logWeights, r -> logWeights[r] - top);
    return Moments.mixture(rates, logWeights, random.nextBoolean() ? 0 : from);
  }

  private FitCase withNoise(double ratio) {
    return new FitCase(name, from, to, tolerance, symbol, ratio);
  }

  ExponentialSum fit(long seed) {
    return HankelLra.withTolerance(tolerance).seed(seed).fitRelative(from, to, symbol);
  }

  /** The largest relative error in tolerances, on points dense both in t and in ln(t − from). */
  double errorRatio(ExponentialSum sum) {
    return errorRatio(sum::value, DENSE);
  }

  private double errorRatio(LongToDoubleFunction other, int points) {
    long span = to - from;
    LongStream offsets = LongStream.rangeClosed(0, span);
    if (span > points) {
      int half = points / 2;
      LongStream even = LongStream.rangeClosed(0, half).map(k -> k * span / half);
      LongStream graded =
          LongStream.range(0, half).map(k -> (long) Math.pow((double) span, (double) k / half));
      offsets = LongStream.concat(even, graded.distinct());
    }
    return offsets.mapToDouble(s -> error(other, from + s)).max().orElseThrow() / tolerance;
  }

  private double error(LongToDoubleFunction other, long t) {
    double exact = symbol.applyAsDouble(t);
    return Math.abs(other.applyAsDouble(t) - exact) / exact;
  }

  @Override
  public String toString() {
    return "%s on [%d, %d] at %.3g".formatted(name, from, to, tolerance);
  }
}
