package io.polybasis.transforms.internal.family;

import static io.polybasis.transforms.internal.math.GammaRatio.gamma;

import io.polybasis.transforms.internal.math.Elementary;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import org.apache.commons.numbers.core.DD;

/**
 * A classical weight: w(x) = (x − lower)^lowerPower (upper − x)^upperPower, times e^(−x) on the
 * half line and e^(−decay·x²) on the whole one. An infinite end has the power 0.
 */
public record Weight(Domain domain, DD lowerPower, DD upperPower, double decay) {

  /** This weight times whole powers of the distances from the ends. */
  public Weight raised(int lower, int upper) {
    return new Weight(domain, lowerPower.add(lower), upperPower.add(upper), decay);
  }

  /** The weight of −x, on the interval. */
  public Weight mirrored() {
    return new Weight(domain, upperPower, lowerPower, decay);
  }

  public boolean isSymmetric() {
    return domain != Domain.HALF_LINE && lowerPower.equals(upperPower);
  }

  /** The polynomials that are orthogonal under it. */
  public Family family() {
    return switch (domain) {
      case INTERVAL -> new Jacobi(upperPower, lowerPower);
      case HALF_LINE -> new Laguerre(lowerPower);
      case LINE -> new Hermite(decay, false);
    };
  }

  /** ∫ w dx. */
  public ScaledDoubleDouble mass() {
    return switch (domain) {
      case INTERVAL -> {
        DD c = upperPower.add(lowerPower).add(1);
        int whole = (int) c.floor().hi();
        yield new ScaledDoubleDouble(DD.ONE, whole)
            .times(DD.of(Math.pow(2, c.subtract(whole).hi())))
            .times(gamma(upperPower.add(1)))
            .times(gamma(lowerPower.add(1)))
            .times(gamma(c.add(1)).reciprocal());
      }
      case HALF_LINE -> gamma(lowerPower.add(1));
      case LINE -> ScaledDoubleDouble.of(Elementary.PI.divide(decay).sqrt());
    };
  }

  /** The power of the distance at x if that is an end, and otherwise 0. */
  public double powerAt(DD x) {
    if (x.lo() != 0) {
      return 0;
    }
    return x.hi() == domain.lower ? lowerPower.hi() : x.hi() == domain.upper ? upperPower.hi() : 0;
  }

  /** ln w(x), where {@link #powerAt} is 0. */
  public DD log(DD x) {
    return switch (domain) {
      case INTERVAL -> logPower(x.add(1), lowerPower).add(logPower(x.negate().add(1), upperPower));
      case HALF_LINE -> logPower(x, lowerPower).subtract(x);
      case LINE -> x.square().multiply(-decay);
    };
  }

  private static DD logPower(DD base, DD power) {
    return power.isZero() ? DD.ZERO : Elementary.log(base).multiply(power);
  }
}
