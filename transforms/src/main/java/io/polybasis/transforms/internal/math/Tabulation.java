package io.polybasis.transforms.internal.math;

import io.polybasis.transforms.internal.math.GammaSequence.Factor;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * The first values of a {@link GammaSequence}, each to under an ulp, at a few flops apiece.
 *
 * <p>Anchors are carried from block to block in extended precision, so nothing drifts. Inside a
 * block that starts at k, the Chu–Vandermonde identity (DLMF 15.4.24) gives each factor as 1 plus a
 * small polynomial in r:
 *
 * <pre>(k + a)ᵣ / (k + b)ᵣ = Σₘ (−r)ₘ (b − a)ₘ / ((k + b)ₘ m!).</pre>
 */
public final class Tabulation {
  /** Keeps a block's work arrays in the first-level cache. */
  private static final int MAX_BLOCK = 512;

  /** Bounds the ratio of successive terms. Smaller means more anchors and shorter series. */
  private static final double DECAY = 1.0 / 8;

  private static final double NEGLIGIBLE = 0x1p-64;
  private static final int MAX_TERMS = 24;

  /** 0, 1, 2, … as doubles: C2 vectorises a load, but not a conversion of the loop's index. */
  private static final double[] OFFSETS = new double[MAX_BLOCK];

  static {
    for (int r = 0; r < MAX_BLOCK; r++) {
      OFFSETS[r] = r;
    }
  }

  private final GammaSequence sequence;
  private final List<Factor> factors;
  private final int[] starts;
  private final List<ScaledDoubleDouble> anchors = new ArrayList<>();

  /** Prepares for the indices below {@code size}. */
  public Tabulation(GammaSequence sequence, int size) {
    this.sequence = sequence;
    this.factors = sequence.factors();
    int[] found = new int[64];
    anchors.add(sequence.first());
    ScaledDoubleDouble anchor = sequence.second();
    double[] ratios = new double[MAX_TERMS];
    int k = 1;
    while (k < size) {
      found = anchors.size() + 1 < found.length ? found : Arrays.copyOf(found, 2 * found.length);
      found[anchors.size()] = k;
      anchors.add(anchor);
      int length = blockLength(k);
      for (Factor factor : factors) {
        DD growth = growth(factor, k, length, ratios);
        anchor = anchor.times(factor.root() ? growth.sqrt() : growth);
      }
      k += length;
    }
    found[anchors.size()] = k;
    starts = Arrays.copyOf(found, anchors.size() + 1);
  }

  private int blockLength(int k) {
    double rate = DECAY / MAX_BLOCK;
    for (Factor factor : factors) {
      rate += Math.max(1, Math.abs(factor.b().hi() - factor.a().hi())) / (k + factor.b().hi());
    }
    return Math.max(1, (int) (DECAY / rate));
  }

  /**
   * (k + a)ᵣ/(k + b)ᵣ. The series' first two terms are extended. That hides the rounding of the
   * rest, even over the many blocks of a wide gap.
   */
  private static DD growth(Factor factor, int k, int r, double[] ratios) {
    if (r == 1) {
      return factor.a().add(k).divide(factor.b().add(k));
    }
    double rest = 0;
    for (int m = termRatios(factor, k, r, ratios) - 1; m > 1; m--) {
      rest = (m - r) * ratios[m] * (1 + rest);
    }
    DD gap = factor.b().subtract(factor.a());
    DD first = gap.multiply(-r).divide(factor.b().add(k));
    DD ratio = gap.add(1).multiply((1 - r) / 2.0).divide(factor.b().add(k + 1));
    return first.multiply(ratio.add(ratio.hi() * rest).add(1)).add(1);
  }

  /** Term m + 1 is term m times (m − r)·ratios[m]. Returns how many ratios matter up to r. */
  private static int termRatios(Factor factor, int k, int r, double[] ratios) {
    double gap = (factor.b().hi() - factor.a().hi()) + (factor.b().lo() - factor.a().lo());
    double term = 1;
    int m = 0;
    for (; m < Math.min(r, MAX_TERMS); m++) {
      ratios[m] = (gap + m) / ((k + m + factor.b().hi()) * (m + 1));
      term *= ratios[m] * (r - m);
      if (Math.abs(term) < NEGLIGIBLE) {
        break;
      }
    }
    return m;
  }

  private int blockOf(int k) {
    int found = Arrays.binarySearch(starts, k);
    return found >= 0 ? found : -found - 2;
  }

  /** Writes s(k)·2^power for from ≤ k < to, starting at {@code out[offset]}. */
  public void fill(int from, int to, int power, double[] out, int offset) {
    fill(from, to, power, false, out, offset);
  }

  /** The first values, whatever their range. */
  public ExtendedVector extended(int size) {
    ExtendedVector table = new ExtendedVector(size);
    fill(0, size, 0, true, table.values, 0);
    for (int block = 0; starts[block] < size; block++) {
      int tier = tier(block);
      for (int k = starts[block]; k < Math.min(size, starts[block + 1]); k++) {
        table.set(k, table.values[k], tier);
      }
    }
    return table;
  }

  private int tier(int block) {
    return anchors.get(block).exponent() / ExtendedVector.TIER;
  }

  /** If tiered, each block is also divided by the unit of its own tier. */
  private void fill(int from, int to, int scale, boolean tiered, double[] out, int offset) {
    int longest = Math.min(MAX_BLOCK, to);
    double[] excess = new double[longest];
    double[] part = new double[longest];
    double[] ratios = new double[MAX_TERMS];
    for (int block = blockOf(from); starts[block] < to; block++) {
      int k = starts[block];
      int length = Math.min(starts[block + 1], to) - k;
      Arrays.fill(excess, 0, length, 0);
      for (int f = 0; length > 1 && f < factors.size(); f++) {
        Arrays.fill(part, 0, length, 0);
        for (int m = termRatios(factors.get(f), k, length - 1, ratios) - 1; m >= 0; m--) {
          hornerStep(part, m, ratios[m], length);
        }
        if (factors.get(f).root()) {
          takeRoot(part, length);
        }
        compound(excess, part, length);
      }
      ScaledDoubleDouble anchor = anchors.get(block);
      int power = tiered ? scale - tier(block) * ExtendedVector.TIER : scale;
      double low = Math.scalb(anchor.mantissa().lo(), anchor.exponent() + power);
      addToAnchor(excess, anchor.scalb(power), low, length);
      int skip = Math.max(0, from - k);
      System.arraycopy(excess, skip, out, offset + k + skip - from, length - skip);
    }
    for (int k = from | 1; sequence.alternating() && k < to; k += 2) {
      out[offset + k - from] = -out[offset + k - from];
    }
  }

  private static void hornerStep(double[] p, double m, double ratio, int length) {
    for (int r = 0; r < length; r++) {
      p[r] = (m - OFFSETS[r]) * ratio * (1 + p[r]);
    }
  }

  /** 1 + p becomes √(1 + p), without forming either. */
  private static void takeRoot(double[] p, int length) {
    for (int r = 0; r < length; r++) {
      p[r] /= 1 + Math.sqrt(1 + p[r]);
    }
  }

  /** 1 + p becomes (1 + p)(1 + q). */
  private static void compound(double[] p, double[] q, int length) {
    for (int r = 0; r < length; r++) {
      p[r] += q[r] + p[r] * q[r];
    }
  }

  private static void addToAnchor(double[] p, double high, double low, int length) {
    for (int r = 0; r < length; r++) {
      p[r] = high + (high * p[r] + low);
    }
  }

  /** s(k)·2^power for k < size, as a formula in place of a table where it is that simple. */
  public Diagonal diagonal(int size, int power) {
    if (!sequence.alternating()) {
      double first = sequence.first().scalb(power);
      if (factors.isEmpty()) {
        return Diagonal.affine(first, sequence.second().scalb(power), 0);
      }
      Factor factor = factors.get(0);
      if (factors.size() == 1 && !factor.root() && factor.a().subtract(factor.b()).isOne()) {
        ScaledDoubleDouble slope = sequence.second().times(factor.a().reciprocal());
        // A negative intercept would cancel against the slope at k = 1.
        if (factor.b().hi() >= 0) {
          double intercept = factor.b().isZero() ? 0 : slope.times(factor.b()).scalb(power);
          return Diagonal.affine(first, intercept, slope.scalb(power));
        }
      }
    }
    double[] values = new double[size];
    fill(0, size, power, values, 0);
    return Diagonal.table(values);
  }
}
