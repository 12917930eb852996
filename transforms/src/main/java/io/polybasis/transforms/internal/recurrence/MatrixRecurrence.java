package io.polybasis.transforms.internal.recurrence;

import io.polybasis.transforms.internal.route.Family;
import io.polybasis.transforms.internal.route.Recurrence;
import org.apache.commons.numbers.core.DD;

/**
 * One family's recurrence with a matrix X in place of x: the tridiagonal matrix that multiplies a
 * series in another family by x.
 *
 * <p>Then pₖ(X) g holds the coefficients of pₖ times the series g. For g = 1 that is column k of
 * the conversion between the families (Salzer, 1973).
 */
final class MatrixRecurrence {
  private static final Recurrence NONE = new Recurrence(DD.ZERO, DD.ZERO, DD.ZERO);

  private final Recurrence[] source;

  // x qᵢ = up(i) qᵢ₊₁ + level(i) qᵢ + down(i) qᵢ₋₁, each as high and low parts in turn.
  private final double[] up;
  private final double[] level;
  private final double[] down;

  /** Prepares for so many terms in the source family, and so long a result in the target. */
  MatrixRecurrence(Family from, int terms, Family to, int length) {
    source = new Recurrence[terms + 1];
    for (int k = 0; k <= terms; k++) {
      source[k] = k < terms ? from.recurrence(k) : NONE;
    }
    up = new double[2 * length];
    level = new double[2 * length];
    down = new double[2 * length];
    for (int i = 0; i < length; i++) {
      Recurrence step = to.recurrence(i);
      DD inverse = step.slope().reciprocal();
      store(inverse, up, i);
      store(step.offset().multiply(inverse).negate(), level, i);
      store(step.carry().multiply(inverse), down, i);
    }
  }

  private static void store(DD value, double[] table, int i) {
    table[2 * i] = value.hi();
    table[2 * i + 1] = value.lo();
  }

  /** Σ c(k) pₖ(X) g, by Clenshaw's recurrence on vectors. Neither is empty. */
  CompensatedVector sum(CompensatedVector c, CompensatedVector g) {
    int size = c.size() + g.size() - 1;
    CompensatedVector current = new CompensatedVector(size);
    CompensatedVector older = new CompensatedVector(size);
    CompensatedSum sum = new CompensatedSum();
    for (int k = c.size() - 1; k >= 0; k--) {
      step(source[k], source[k + 1].carry(), current, older, size - k, false);
      for (int i = 0; i < g.size(); i++) {
        sum.add(DD.ONE, older, i);
        sum.add(c.values[k], c.errors[k], g.values[i], g.errors[i], c.tiers[k] + g.tiers[i]);
        sum.moveTo(older, i);
      }
      CompensatedVector next = older;
      older = current;
      current = next;
    }
    return current;
  }

  /** Entry k is the first of pₖ(Xᵀ) x: the transposed conversion. Overwrites x. */
  CompensatedVector moments(CompensatedVector x) {
    CompensatedVector moments = new CompensatedVector(x.size());
    CompensatedVector current = x;
    CompensatedVector older = new CompensatedVector(x.size());
    CompensatedSum sum = new CompensatedSum();
    for (int k = 0; k < x.size(); k++) {
      sum.add(DD.ONE, current, 0);
      sum.moveTo(moments, k);
      step(source[k], source[k].carry(), current, older, x.size() - 1 - k, true);
      CompensatedVector next = older;
      older = current;
      current = next;
    }
    return moments;
  }

  /** The first entries of older become (slope·X + offset)·current − carry·older. */
  private void step(
      Recurrence terms,
      DD carry,
      CompensatedVector current,
      CompensatedVector older,
      int length,
      boolean transposed) {
    CompensatedSum timesX = new CompensatedSum();
    CompensatedSum sum = new CompensatedSum();
    DD minusCarry = carry.negate();
    for (int i = 0; i < length; i++) {
      if (i > 0) {
        timesX.add(transposed ? down : up, transposed ? i : i - 1, current, i - 1);
      }
      timesX.add(level, i, current, i);
      if (i + 1 < current.size()) {
        timesX.add(transposed ? up : down, transposed ? i : i + 1, current, i + 1);
      }
      sum.absorb(terms.slope(), timesX);
      sum.add(terms.offset(), current, i);
      sum.add(minusCarry, older, i);
      sum.moveTo(older, i);
    }
  }

  long bytes() {
    return 128L * source.length + 24L * up.length;
  }
}
