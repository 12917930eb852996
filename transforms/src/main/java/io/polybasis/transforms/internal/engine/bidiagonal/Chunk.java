package io.polybasis.transforms.internal.engine.bidiagonal;

import static io.polybasis.transforms.internal.precision.ExtendedVector.ZERO_TIER;
import static io.polybasis.transforms.internal.precision.ExtendedVector.isNormal;
import static io.polybasis.transforms.internal.precision.ExtendedVector.toTier;

import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.Rounding;
import io.polybasis.transforms.internal.work.Scratch;

/**
 * Some consecutive entries of a vector, in the order of a sweep. Each is a double-double with a
 * tier, as in an {@link ExtendedVector}.
 *
 * <p>The noise is the error that plain doubles would have by now: each operation adds its rounding
 * error to it, and the matrices carry it along. The error of double-double is 2^−53 of that.
 */
final class Chunk {
  final double[] high;
  final double[] low;
  final double[] noise;
  final int[] tiers;
  int count;

  /** The last entry that a sweep passed, which the next one needs as its neighbour. */
  static final class Carry {
    private double high;
    private double low;
    private double noise;
    private int tier = ZERO_TIER;
  }

  Chunk(Scratch scratch) {
    double[][] rows = scratch.rows(3);
    noise = rows[2];
    high = rows[0];
    low = rows[1];
    tiers = scratch.ints(Scratch.ROW);
  }

  /** Stores a sum whose low part need not be small. */
  void set(int c, double value, double error, double itsNoise, int tier) {
    noise[c] = itsNoise;
    double sum = value + error;
    high[c] = sum;
    low[c] = Rounding.ofSum(value, error, sum);
    tiers[c] = tier;
    if (!isNormal(sum)) {
      changeTier(c);
    }
  }

  private void changeTier(int c) {
    // An entry that cancels to zero keeps its noise.
    double size = high[c] == 0 ? noise[c] : high[c];
    if (size == 0) {
      tiers[c] = ZERO_TIER;
      return;
    }
    int excess = ExtendedVector.excessTiers(size);
    high[c] = ExtendedVector.shifted(high[c], -excess);
    low[c] = ExtendedVector.shifted(low[c], -excess);
    noise[c] = ExtendedVector.shifted(noise[c], -excess);
    tiers[c] += excess;
  }

  /** y(c) = p(c) x(c) + q(c) x(c − stride), for c from {@code first} in steps of the stride. */
  void multiply(Coefficients p, Coefficients q, int first, int stride, Carry carry) {
    double before = carry.high;
    double beforeLow = carry.low;
    double beforeNoise = carry.noise;
    int beforeTier = carry.tier;
    for (int c = first; c < count; c += stride) {
      double x = high[c];
      double xLow = low[c];
      int tier = tiers[c];
      double a = p.high[c] * x;
      double aLow = Rounding.ofProduct(p.high[c], x, a) + (p.high[c] * xLow + p.low[c] * x);
      double b = q.high[c] * before;
      double bLow =
          Rounding.ofProduct(q.high[c], before, b) + (q.high[c] * beforeLow + q.low[c] * before);
      double aNoise = p.high[c] * noise[c];
      double bNoise = q.high[c] * beforeNoise;
      beforeNoise = noise[c];
      int top = tier;
      if (tier != beforeTier) {
        top = Math.max(tier, beforeTier);
        a *= toTier(tier, top);
        aLow *= toTier(tier, top);
        aNoise *= toTier(tier, top);
        b *= toTier(beforeTier, top);
        bLow *= toTier(beforeTier, top);
        bNoise *= toTier(beforeTier, top);
      }
      double sum = a + b;
      double error = Rounding.ofSum(a, b, sum) + (aLow + bLow);
      set(c, sum, error, (aNoise + bNoise) + error, top);
      before = x;
      beforeLow = xLow;
      beforeTier = tier;
    }
    carry.high = before;
    carry.low = beforeLow;
    carry.noise = beforeNoise;
    carry.tier = beforeTier;
  }

  /** y(c) = p(c) (x(c) − q(c) y(c − stride)), for the same c. */
  void solve(Coefficients p, Coefficients q, int first, int stride, Carry carry) {
    double y = carry.high;
    double yLow = carry.low;
    double yNoise = carry.noise;
    int tier = carry.tier;
    for (int c = first; c < count; c += stride) {
      double x = high[c];
      double xLow = low[c];
      double xNoise = noise[c];
      double b = q.high[c] * y;
      double bError = Rounding.ofProduct(q.high[c], y, b) + q.low[c] * y;
      if (tiers[c] != tier) {
        int top = Math.max(tiers[c], tier);
        x *= toTier(tiers[c], top);
        xLow *= toTier(tiers[c], top);
        xNoise *= toTier(tiers[c], top);
        b *= toTier(tier, top);
        bError *= toTier(tier, top);
        yLow *= toTier(tier, top);
        yNoise *= toTier(tier, top);
        tier = top;
      }
      // The two parts are carried apart, so that the next entry waits for only three operations.
      double rest = x - b;
      double error = Rounding.ofSum(x, -b, rest) + (xLow - bError);
      double restLow = error - q.high[c] * yLow;
      yNoise = p.high[c] * ((xNoise + error) - q.high[c] * yNoise);
      y = p.high[c] * rest;
      yLow = (Rounding.ofProduct(p.high[c], rest, y) + p.low[c] * rest) + p.high[c] * restLow;
      set(c, y, yLow, yNoise, tier);
      if (tiers[c] != tier) {
        y = high[c];
        yLow = low[c];
        yNoise = noise[c];
        tier = tiers[c];
      }
    }
    carry.high = y;
    carry.low = yLow;
    carry.noise = yNoise;
    carry.tier = tier;
  }
}
