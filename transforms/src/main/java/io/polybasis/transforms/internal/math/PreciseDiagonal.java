package io.polybasis.transforms.internal.math;

import static io.polybasis.transforms.internal.math.ExtendedVector.TIER;

import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.core.Sum;

/** The first values of a {@link GammaSequence} in double-double, and of any range. */
public final class PreciseDiagonal {
  public final ExtendedVector high;

  /** In the tiers of the high parts. */
  public final double[] low;

  /** By a running product, which is some times slower than a {@link Tabulation}. */
  public PreciseDiagonal(GammaSequence sequence, int size) {
    high = new ExtendedVector(size);
    low = new double[size];
    List<GammaSequence.Factor> factors = sequence.factors();
    ScaledDoubleDouble value = sequence.second();
    for (int k = 0; k < size; k++) {
      set(k, k == 0 ? sequence.first() : value, sequence.alternating() && k % 2 == 1 ? -1 : 1);
      for (int f = 0; k > 0 && f < factors.size(); f++) {
        GammaSequence.Factor factor = factors.get(f);
        DD growth = factor.a().add(k).divide(factor.b().add(k));
        value = value.times(factor.root() ? growth.sqrt() : growth);
      }
    }
  }

  private void set(int k, ScaledDoubleDouble value, double sign) {
    int tier = Math.floorDiv(value.exponent() + TIER / 2, TIER);
    double unit = Math.scalb(sign, value.exponent() - tier * TIER);
    high.values[k] = value.mantissa().hi() * unit;
    high.tiers[k] = tier;
    low[k] = value.mantissa().lo() * unit;
  }

  /** Subtracts another diagonal of the same size, and returns this one. */
  public PreciseDiagonal subtract(PreciseDiagonal other) {
    for (int k = 0; k < low.length; k++) {
      int top = Math.max(high.tiers[k], other.high.tiers[k]);
      DD difference = inTier(k, top).subtract(other.inTier(k, top));
      if (difference.isZero()) {
        high.clear(k, k + 1);
        low[k] = 0;
      } else {
        set(
            k,
            ScaledDoubleDouble.of(difference).times(new ScaledDoubleDouble(DD.ONE, top * TIER)),
            1);
      }
    }
    return this;
  }

  private DD inTier(int k, int tier) {
    return DD.ofSum(high.values[k], low[k]).multiply(ExtendedVector.toTier(high.tiers[k], tier));
  }

  /** Sets entry {@code at} of the output to Σ d(k) x(k) over k ≥ from, rounded once. */
  public void dot(ExtendedVector x, int from, ExtendedVector output, int at) {
    int top = 2 * ExtendedVector.ZERO_TIER;
    for (int k = from; k < x.size; k++) {
      top = Math.max(top, x.tiers[k] + high.tiers[k]);
    }
    Sum sum = Sum.create();
    for (int k = from; k < x.size; k++) {
      // Two factors span two tiers, so a product from two tiers down may still count.
      int depth = Math.min(3, top - x.tiers[k] - high.tiers[k]);
      double value = depth == 0 ? x.values[k] : Math.scalb(x.values[k], -depth * TIER);
      sum.addProduct(value, high.values[k]).add(value * low[k]);
    }
    output.set(at, sum.getAsDouble(), top);
  }

  public long bytes() {
    return high.bytes() + 8L * low.length;
  }
}
