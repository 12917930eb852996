package io.polybasis.transforms.internal.recurrence;

import io.polybasis.transforms.internal.family.Family;
import io.polybasis.transforms.internal.family.Recurrence;
import io.polybasis.transforms.internal.precision.CompensatedSum;
import io.polybasis.transforms.internal.precision.CompensatedVector;
import io.polybasis.transforms.internal.precision.Register;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.apache.commons.numbers.core.DD;

/**
 * One family's recurrence with a matrix X in place of x: the tridiagonal matrix that multiplies a
 * series in another family by x.
 *
 * <p>Then pₖ(X) g holds the coefficients of pₖ times the series g. For g = 1 that is column k of
 * the conversion between the families (Salzer, 1973).
 */
public final class MatrixRecurrence {
  private final Family family;

  // x qᵢ = up(i) qᵢ₊₁ + level(i) qᵢ + down(i) qᵢ₋₁, each as high and low parts in turn.
  private final double[] up;
  private final double[] level;
  private final double[] down;

  /** Prepares for so many rows of X, which are those of another recurrence solved for x. */
  public MatrixRecurrence(Family family, IntFunction<Recurrence> rows, int length) {
    this.family = family;
    up = new double[2 * length];
    level = new double[2 * length];
    down = new double[2 * length];
    for (int i = 0; i < length; i++) {
      Recurrence row = rows.apply(i);
      new Register(row.up()).store(up, i);
      new Register(row.level()).store(level, i);
      new Register(row.down()).store(down, i);
    }
  }

  /** For the matrix of one entry, x: then a sum is the series' value there. */
  public static MatrixRecurrence at(Family family, double x) {
    return new MatrixRecurrence(family, i -> new Recurrence(DD.ONE, DD.of(-x), DD.ZERO), 1);
  }

  /** Σ c(k) pₖ(X) applied to the series 1. */
  public CompensatedVector sum(CompensatedVector c) {
    return sum(c, CompensatedVector.one());
  }

  /** Σ c(k) pₖ(X) g, by Clenshaw's recurrence on vectors. Neither is empty. */
  public CompensatedVector sum(CompensatedVector c, CompensatedVector g) {
    return sum(c, g, (partial, k) -> {});
  }

  /** The same, but lets the caller change the partial sum after each degree k. */
  public CompensatedVector sum(
      CompensatedVector c, CompensatedVector g, ObjIntConsumer<CompensatedVector> afterDegree) {
    int degrees = c.size() + g.size() - 1;
    int size = Math.min(degrees, up.length / 2);
    CompensatedVector current = new CompensatedVector(size);
    CompensatedVector older = new CompensatedVector(size);
    CompensatedSum sum = new CompensatedSum();
    DD carry = DD.ZERO;
    for (int k = c.size() - 1; k >= 0; k--) {
      Recurrence terms = family.recurrence(k);
      step(terms, carry, current, older, Math.min(size, degrees - k), false);
      carry = terms.carry();
      for (int i = 0; i < g.size(); i++) {
        sum.add(DD.ONE, older, i);
        sum.add(c, k, g, i);
        sum.moveTo(older, i);
      }
      afterDegree.accept(older, k);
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
      Recurrence terms = family.recurrence(k);
      step(terms, terms.carry(), current, older, x.size() - 1 - k, true);
      CompensatedVector next = older;
      older = current;
      current = next;
    }
    return moments;
  }

  /**
   * Hands over each pₖ(X) applied to the series 1: the conversion's columns, which it then reuses.
   */
  void forEachColumn(ObjIntConsumer<CompensatedVector> action) {
    int size = up.length / 2;
    CompensatedVector current = new CompensatedVector(size);
    CompensatedVector older = new CompensatedVector(size);
    current.set(0, ScaledDoubleDouble.ONE);
    for (int k = 0; k < size; k++) {
      action.accept(current, k);
      Recurrence terms = family.recurrence(k);
      step(terms, terms.carry(), current, older, Math.min(size, k + 2), false);
      CompensatedVector next = older;
      older = current;
      current = next;
    }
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
    return 24L * up.length;
  }
}
