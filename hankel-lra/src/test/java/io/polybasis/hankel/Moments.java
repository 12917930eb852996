package io.polybasis.hankel;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import org.apache.commons.numbers.core.DD;

/**
 * A moment sequence of a positive measure on [0, 1], in two forms.
 *
 * @param log ln h in double-double arithmetic, from which h follows to about an ulp at any size
 * @param plain h as a user would write it, whose rounding error grows with ln(h(0)/h(t))
 */
record Moments(String name, Logarithm log, LongToDoubleFunction plain) {
  private static final DD LN_2 = DD.ofSum(0.6931471805599453, 2.3190468138462996e-17);

  /** The Bernoulli numbers B₂ₖ divided by 2k(2k − 1), for Stirling's series. */
  private static final double[] STIRLING = {1. / 12, -1. / 360, 1. / 1260, -1. / 1680, 1. / 1188};

  /** From here on, those terms give ln Γ to 1e-20. */
  private static final int STIRLING_FROM = 40;

  /** ln h(t). */
  interface Logarithm {
    DD at(long t);
  }

  /** h times e^shift, to about an ulp. */
  LongToDoubleFunction accurate(double shift) {
    return t -> roundedExp(log.at(t).add(shift));
  }

  /** ln(h(from)/h(to)). */
  double fall(long from, long to) {
    return log.at(from).subtract(log.at(to)).hi();
  }

  /** Σ e^(logWeights[r] − rates[r]·(t − origin)), and constant before the origin. */
  static Moments mixture(double[] rates, double[] logWeights, long origin) {
    Logarithm log =
        t -> {
          DD[] exponents = new DD[rates.length];
          double offset = (double) Math.max(0, t - origin);
          Arrays.setAll(exponents, r -> DD.ofProduct(-rates[r], offset).add(logWeights[r]));
          double top = Arrays.stream(exponents).mapToDouble(DD::hi).max().orElseThrow();
          DD sum = DD.ZERO;
          for (DD exponent : exponents) {
            sum = sum.add(roundedExp(exponent.subtract(top)));
          }
          return ln(sum).add(top);
        };
    double[] weights = Arrays.stream(logWeights).map(Math::exp).toArray();
    LongToDoubleFunction plain =
        t -> {
          double sum = 0;
          for (int r = 0; r < rates.length; r++) {
            sum += weights[r] * Math.exp(-rates[r] * (double) (t - origin));
          }
          return sum;
        };
    return new Moments("mixture of " + rates.length, log, plain);
  }

  /** (1 + t/a)^−p e^(−yt). */
  static Moments power(double a, double p, double y) {
    DD atZero = ln(DD.of(a));
    return new Moments(
        "power a=%s p=%s y=%s".formatted(a, p, y),
        t -> atZero.subtract(ln(DD.ofSum(a, t))).multiply(p).subtract(DD.ofProduct(y, t)),
        t -> Math.pow(1 + t / a, -p) * Math.exp(-y * t));
  }

  /** exp(−(t/τ)^g). */
  static Moments stretched(double tau, double g) {
    DD logTau = ln(DD.of(tau));
    return new Moments(
        "stretched tau=%s g=%s".formatted(tau, g),
        t -> t == 0 ? DD.ZERO : exp(ln(DD.of(t)).subtract(logTau).multiply(g)).negate(),
        t -> Math.exp(-Math.pow(t / tau, g)));
  }

  /** Γ(t + c)/Γ(t + c + d), whose plain form is accurate too. */
  static Moments gammaRatio(double c, double d) {
    Logarithm log = t -> lnGamma(DD.ofSum(c, t)).subtract(lnGamma(DD.ofSum(c, t).add(d)));
    return new Moments("gamma ratio c=%s d=%s".formatted(c, d), log, t -> roundedExp(log.at(t)));
  }

  static double logUniform(SplittableRandom random, double low, double high) {
    return Math.exp(random.nextDouble(Math.log(low), Math.log(high)));
  }

  /** ln Γ(x) but for a constant. */
  private static DD lnGamma(DD x) {
    DD z = x;
    DD product = DD.ONE;
    for (; z.hi() < STIRLING_FROM; z = z.add(1)) {
      product = product.multiply(z);
    }
    double series = 0;
    for (int k = STIRLING.length - 1; k >= 0; k--) {
      series = series / (z.hi() * z.hi()) + STIRLING[k];
    }
    return ln(z).multiply(z.subtract(0.5)).subtract(z).add(series / z.hi()).subtract(ln(product));
  }

  private static double roundedExp(DD x) {
    double rounded = Math.exp(x.hi());
    return rounded + rounded * x.lo();
  }

  /** Taylor's series at a small fraction of x, squared back up. */
  private static DD exp(DD x) {
    int twos = (int) Math.rint(x.hi() / LN_2.hi());
    DD small = x.subtract(LN_2.multiply(twos)).scalb(-8);
    DD sum = DD.ONE;
    for (int k = 9; k > 0; k--) {
      sum = sum.multiply(small).divide(k).add(1);
    }
    for (int k = 0; k < 8; k++) {
      sum = sum.square();
    }
    return sum.scalb(twos);
  }

  /** One Newton step from the rounded logarithm. */
  private static DD ln(DD x) {
    double rounded = Math.log(x.hi());
    return x.multiply(exp(DD.of(-rounded))).subtract(1).add(rounded);
  }
}
