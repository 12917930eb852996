package io.polybasis.transforms.internal.series;

import static io.polybasis.transforms.internal.math.ExtendedVector.TIER;
import static io.polybasis.transforms.internal.math.ExtendedVector.ZERO_TIER;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.math.Tabulation;
import io.polybasis.transforms.internal.route.EndRecurrence;
import io.polybasis.transforms.internal.work.Scratch;
import java.util.Arrays;

/**
 * Clenshaw's recurrence for series of up to n terms, at points nearer to one end than to the other.
 *
 * <p>Near an end the plain recurrence has two nearly equal roots, and loses up to n² ulp. Reinsch's
 * form runs on the differences rₖ − rₖ₋₁ and on the distance from that end, and does not.
 */
public final class Clenshaw {
  /** Further out, a step could overflow from the top of a tier. */
  private static final double FAR = 0x1p512;

  private final double end;
  private final ExtendedVector atEnd;
  private final double[] slopes;
  private final double[] offsets;
  private final double[] carries;

  /** Prepares for the basis scale(k)·pₖ. */
  public Clenshaw(EndRecurrence recurrence, GammaSequence scale, int size) {
    end = recurrence.end();
    atEnd = new Tabulation(recurrence.atEnd().times(scale), size).extended(size);
    slopes = new double[size];
    offsets = new double[size];
    carries = new double[size + 1];
    Arrays.setAll(slopes, recurrence.slope());
    Arrays.setAll(offsets, recurrence.offset());
    Arrays.setAll(carries, recurrence.carry());
  }

  /** Turns coefficients into the series' terms at the end, which is what the sums take. */
  public void weigh(ExtendedVector coefficients) {
    coefficients.multiply(atEnd);
  }

  /** The distance from the end is exact from halfway there on, and always if the end is 0. */
  public boolean takesDifferences(double x) {
    return Math.abs(x) >= Math.abs(end) / 2;
  }

  /** The position of a point, as the sums take it. */
  public record Point(double offset, boolean fromEnd) {}

  public Point point(double x) {
    return takesDifferences(x) ? new Point(x - end, true) : new Point(x, false);
  }

  /**
   * Sums the terms at one point into entry j of the values, whatever their range. Each step waits
   * for the one before, so the tests of range cost next to nothing.
   */
  public void sum(ExtendedVector terms, Point point, ExtendedVector values, int j) {
    int farTiers = Math.abs(point.offset) > FAR ? 1 : 0;
    double shrink = farTiers == 0 ? 1 : 1 / FAR;
    double x = point.offset * shrink;
    // The other number is the difference, or else the sum before.
    double sum = 0;
    double other = 0;
    int tier = ZERO_TIER;
    for (int k = terms.size - 1; k >= 0; k--) {
      double slope = slopes[k] * x;
      double next =
          point.fromEnd ? slope * other : (slope + offsets[k]) * sum - carries[k + 1] * other;
      double term = terms.values[k];
      if (terms.tiers[k] != tier + farTiers || farTiers != 0) {
        int top = Math.max(terms.tiers[k], tier + farTiers);
        term = rescale(term, terms.tiers[k] - top);
        next = rescale(next, tier + farTiers - top);
        sum = rescale(sum, tier - top);
        other = rescale(other, tier - top);
        tier = top;
      }
      if (point.fromEnd) {
        sum += term + next;
        other = sum + carries[k] * other;
      } else {
        other = sum;
        sum = term + next;
      }
      double size = Math.abs(sum) + Math.abs(other);
      if (!ExtendedVector.isNormal(size)) {
        int excess = size == 0 ? 0 : ExtendedVector.excessTiers(size);
        sum = rescale(sum, -excess);
        other = rescale(other, -excess);
        tier = size == 0 ? ZERO_TIER : tier + excess;
      }
    }
    values.set(j, sum, tier);
  }

  /**
   * The transpose of {@link #sum} for a point of the interval: adds value · 2^(512 · tier) · rₖ to
   * each term, by the same recurrence run forwards.
   */
  public void spread(double value, int valueTier, Point point, ExtendedVector terms) {
    // The other number is the difference, or else the value before.
    double current = value;
    double other = 0;
    int tier = valueTier;
    for (int k = 0; k < terms.size; k++) {
      terms.add(k, current, tier);
      double slope = slopes[k] * point.offset;
      if (point.fromEnd) {
        other = carries[k] * other + slope * current;
        current += other;
      } else {
        double next = (slope + offsets[k]) * current - carries[k] * other;
        other = current;
        current = next;
      }
      double size = Math.abs(current) + Math.abs(other);
      if (size != 0 && !ExtendedVector.isNormal(size)) {
        int excess = ExtendedVector.excessTiers(size);
        current = rescale(current, -excess);
        other = rescale(other, -excess);
        tier += excess;
      }
    }
  }

  private static double rescale(double value, int tiers) {
    return tiers == 0 || value == 0 ? value : Math.scalb(value, tiers * TIER);
  }

  /**
   * Sums terms of modest range at up to {@link Scratch#ROW} points of one kind, with the points
   * across the lanes.
   */
  public void sumAcross(
      double[] terms, int length, double[] points, boolean fromEnd, double[] sums) {
    try (Scratch scratch = Scratch.open()) {
      double[] others = scratch.rows(1)[0];
      Arrays.fill(sums, 0);
      Arrays.fill(others, 0);
      for (int k = length - 1; k >= 0; k--) {
        if (fromEnd) {
          stepDifferences(k, terms[k], points, sums, others);
        } else {
          stepValues(k, terms[k], points, sums, others);
        }
      }
    }
  }

  private void stepDifferences(
      int k, double term, double[] distances, double[] sums, double[] differences) {
    double slope = slopes[k];
    double carry = carries[k];
    for (int c = 0; c < distances.length; c++) {
      double sum = sums[c] + (term + slope * distances[c] * differences[c]);
      differences[c] = sum + carry * differences[c];
      sums[c] = sum;
    }
  }

  private void stepValues(int k, double term, double[] x, double[] sums, double[] previous) {
    double slope = slopes[k];
    double offset = offsets[k];
    double carry = carries[k + 1];
    for (int c = 0; c < x.length; c++) {
      double sum = sums[c];
      sums[c] = term + ((slope * x[c] + offset) * sum - carry * previous[c]);
      previous[c] = sum;
    }
  }

  public long bytes() {
    return atEnd.bytes() + 24L * slopes.length;
  }
}
