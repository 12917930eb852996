package io.polybasis.accuracy;

import static io.polybasis.accuracy.Heights.BITS;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** A random series of any length, times factors whose roots are close, multiple or nearly real. */
final class PlantedRoots {
  /** The coefficients may span so many binary orders, which leaves room for the factors. */
  private static final int MAX_ORDERS = 1200;

  private final BigFamily family;
  private final SplittableRandom random;
  private final RandomBases draw;
  private final int degree;
  private final int ulpsOfX;
  private final List<BigFamily.Terms> steps;
  private final DoubleStream.Builder planted = DoubleStream.builder();

  /** On the recurrence's own polynomials. */
  private BigFloat[] series;

  /**
   * The rounded coefficients.
   *
   * @param roots where the series was zero before the rounding, some of them outside the domain
   * @param place where they crowd, or where the series only comes near zero
   */
  record Result(double[] c, double[] roots, double place) {}

  /** For a result of a few degrees more than this, to be judged by {@link ZeroLevel#at}. */
  PlantedRoots(BigFamily family, int degree, int ulpsOfX, SplittableRandom random) {
    this.family = family;
    this.degree = degree;
    this.ulpsOfX = ulpsOfX;
    this.random = random;
    draw = new RandomBases(random);
    steps = family.terms(degree + 8, BITS);
  }

  Result plant() {
    series = background(Math.exp(random.nextInt(-1, 2) * draw.logUniform(1, 100) / (degree + 1)));
    return plantAt(place());
  }

  /** Away from the ends, among terms that do not decay. */
  Result plantInTheMiddleOfAFlatSeries() {
    series = background(1);
    return plantAt(random.nextDouble(-0.9, 0.9));
  }

  private Result plantAt(double place) {
    if (random.nextInt(3) == 0) {
      plantCluster(place);
    } else {
      plantPair(place);
    }
    return new Result(rounded(series, shift()), planted.build().sorted().toArray(), place);
  }

  /** Terms of like norms, or that decay or grow; all of them, a few, or a band at the top. */
  private BigFloat[] background(double growth) {
    BigFloat[] ratios = Heights.normRatios(steps);
    BigFloat[] result = BigSeries.zeros(degree + 1, BITS);

    double density = random.nextInt(4) == 0 ? 3.0 / (degree + 3) : 1;
    int lowest = random.nextInt(3) == 0 ? Math.max(0, degree - random.nextInt(10)) : 0;
    double least = random.nextInt(4) == 0 ? 0 : -1;
    BigFloat size = BigFloat.of(1, BITS);
    for (int k = degree; k >= lowest && Math.abs(size.orders()) < MAX_ORDERS; k--) {
      if (k == degree || random.nextDouble() < density) {
        result[k] = size.times(random.nextDouble(least, 1));
      }
      size = (ratios[k].isZero() ? size : size.times(ratios[k])).over(growth);
    }
    return result;
  }

  /** Among the zeros of the basis, at a simple fraction, at or near an end, or far out. */
  private double place() {
    double side = family.kind() == BigFamily.Kind.LAGUERRE || random.nextBoolean() ? 1 : -1;
    return switch (random.nextInt(8)) {
      case 0 -> side * random.nextInt(9) / 8;
      case 1 ->
          side * (family.isBounded() ? 1 - draw.logUniform(1e-12, 1) : draw.logUniform(1e-12, 1));
      case 2 -> side * (family.isBounded() ? random.nextDouble() : draw.logUniform(1, 1e20));
      default ->
          family.kind() == BigFamily.Kind.MONOMIAL
              ? side * Math.exp(-draw.logUniform(0.1 / (degree + 1), 5))
              : amongZeros();
    };
  }

  private double amongZeros() {
    int k = random.nextInt(1, degree + 2);
    BigFamily.Terms step = steps.get(k);
    double middle = step.b().over(step.a()).negate().toDouble();
    double radius = 2 * Math.sqrt(step.c().over(step.a().times(steps.get(k - 1).a())).toDouble());
    return family.clamped(middle + radius * Math.cos(random.nextDouble(Math.PI)));
  }

  private void plantCluster(double place) {
    double root = place;
    for (int left = random.nextInt(1, 7); left > 0; left--) {
      series = timesFactor(series, root);
      planted.add(root);
      root += random.nextInt(-1, 2) * Math.max(1, Math.abs(root)) * draw.logUniform(1e-12, 0.1);
    }
  }

  /** A double root, split or lifted by a height on either side of what counts as zero. */
  private void plantPair(double place) {
    BigFloat[] others = series;
    int shift = shift();
    BigFloat factor = new Heights(family, rounded(others, shift)).sum(place).value().scalb(-shift);
    series = timesFactor(timesFactor(others, place), place);
    shift = shift();
    double[] c = rounded(series, shift);
    BigFloat terms = new Heights(family, c).sum(place).terms().scalb(-shift);
    double level = ZeroLevel.at(family, c, place, ulpsOfX);
    double height = draw.logUniform(0.1 * ZeroLevel.ofSum(degree + 2), 30 * level) * Math.ulp(1.0);
    double half = factor.isZero() ? 0 : Math.sqrt(terms.over(factor).abs().toDouble() * height);
    half = Math.min(half, Math.max(1, Math.abs(place)));
    if (random.nextBoolean()) {
      series = timesFactor(timesFactor(others, place - half), place + half);
      planted.add(place - half).add(place + half);
    } else {
      for (int k = 0; k < others.length; k++) {
        series[k] = series[k].plus(others[k].times(half * half));
      }
    }
  }

  /** Times x − root, by x·pₖ = (pₖ₊₁ − b pₖ + c pₖ₋₁)/a. */
  private BigFloat[] timesFactor(BigFloat[] factor, double root) {
    BigFloat[] product = BigSeries.zeros(factor.length + 1, BITS);
    for (int k = 0; k < factor.length; k++) {
      BigFamily.Terms step = steps.get(k);
      BigFloat share = factor[k].over(step.a());
      product[k + 1] = share;
      product[k] = product[k].minus(share.times(step.b())).minus(factor[k].times(root));
      if (k > 0) {
        product[k - 1] = product[k - 1].plus(share.times(step.c()));
      }
    }
    return product;
  }

  /** The power of two that centres the coefficients in the range of doubles. */
  private int shift() {
    IntSummaryStatistics orders =
        Arrays.stream(inFamily(series))
            .filter(value -> !value.isZero())
            .mapToInt(BigFloat::orders)
            .summaryStatistics();
    return Math.min(1000 - orders.getMax(), -(orders.getMin() + orders.getMax()) / 2);
  }

  private BigFloat[] inFamily(BigFloat[] own) {
    BigFloat[] scales = family.scales(own.length, BITS);
    Arrays.setAll(scales, k -> own[k].over(scales[k]));
    return scales;
  }

  private double[] rounded(BigFloat[] own, int shift) {
    return Arrays.stream(inFamily(own)).mapToDouble(c -> c.scalb(shift).toDouble()).toArray();
  }
}
