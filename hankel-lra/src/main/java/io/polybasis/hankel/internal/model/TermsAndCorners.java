package io.polybasis.hankel.internal.model;

import io.polybasis.hankel.internal.linalg.VectorArithmetic;
import java.util.Arrays;
import java.util.List;

/** An n × n Hankel matrix as the paper writes it: V D Vᵀ, plus anti-diagonals in two corners. */
public final class TermsAndCorners {
  /** A column takes one exponential for each block of this many rows, and a table within it. */
  private static final int BLOCK_ROWS = 512;

  public final long size;
  public final List<Term> terms;

  /** Added at i + j = 0, 1, …. */
  public final double[] leadingCorner;

  /** Added at i + j = 2n − 2, 2n − 3, …. */
  public final double[] trailingCorner;

  public TermsAndCorners(long size, List<Term> terms) {
    this(size, terms, new double[0], new double[0]);
  }

  public TermsAndCorners(
      long size, List<Term> terms, double[] leadingCorner, double[] trailingCorner) {
    this.size = size;
    this.terms = List.copyOf(terms);
    this.leadingCorner = leadingCorner;
    this.trailingCorner = trailingCorner;
  }

  /** The value on anti-diagonal s. */
  public double antiDiagonal(long s) {
    long last = 2 * size - 2;
    double sum = 0;
    for (Term term : terms) {
      sum += term.weight() * term.power(s, last);
    }
    sum += s < leadingCorner.length ? leadingCorner[(int) s] : 0;
    return sum + (last - s < trailingCorner.length ? trailingCorner[(int) (last - s)] : 0);
  }

  /** The values on as many anti-diagonals from {@code from} as {@code out} holds. */
  public void antiDiagonals(long from, double[] out) {
    long last = 2 * size - 2;
    Arrays.fill(out, 0);
    for (Term term : terms) {
      addPowers(term, from, last, term.weight(), out);
    }
    for (int s = 0; s < leadingCorner.length; s++) {
      addAt(s - from, leadingCorner[s], out);
    }
    for (int s = 0; s < trailingCorner.length; s++) {
      addAt(last - s - from, trailingCorner[s], out);
    }
  }

  private static void addAt(long index, double value, double[] out) {
    if (index >= 0 && index < out.length) {
      out[(int) index] += value;
    }
  }

  public TermsAndCorners times(double factor) {
    return new TermsAndCorners(
        size,
        terms.stream().map(term -> term.withWeight(term.weight() * factor)).toList(),
        VectorArithmetic.scaled(leadingCorner, factor),
        VectorArithmetic.scaled(trailingCorner, factor));
  }

  public boolean hasCorners() {
    return leadingCorner.length + trailingCorner.length > 0;
  }

  /** An upper bound on the rank: a corner of m anti-diagonals lies within m rows. */
  public int rank() {
    return (int) Math.min(size, terms.size() + leadingCorner.length + trailingCorner.length);
  }

  /** Rows from, …, from + count − 1 of column r of V, times a factor. */
  public double[] column(int r, long from, int count, double factor) {
    double[] out = new double[count];
    addPowers(terms.get(r), from, size - 1, factor, out);
    return out;
  }

  /** Adds factor times the term's powers from index {@code from} of 0, …, last. */
  private static void addPowers(Term term, long from, long last, double factor, double[] out) {
    int count = out.length;
    if (count == 0 || term.power(term.reversed() ? from + count - 1 : from, last) == 0) {
      return;
    }
    double[] table = new double[Math.min(count, BLOCK_ROWS)];
    Arrays.setAll(table, c -> (term.alternating() && c % 2 == 1 ? -1 : 1) * term.decay(c));
    // Each block starts at its largest power.
    for (int done = 0; done < count; done += BLOCK_ROWS) {
      int first = term.reversed() ? count - 1 - done : done;
      double start = factor * term.power(from + first, last);
      int length = start == 0 ? 0 : Math.min(BLOCK_ROWS, count - done);
      if (term.reversed()) {
        for (int c = 0; c < length; c++) {
          out[first - c] += start * table[c];
        }
      } else {
        for (int c = 0; c < length; c++) {
          out[first + c] += start * table[c];
        }
      }
    }
  }

  public double[] multiply(double[] x) {
    int n = x.length;
    double[] y = new double[n];
    double[] column = new double[n];
    for (Term term : terms) {
      Arrays.fill(column, 0);
      addPowers(term, 0, size - 1, 1, column);
      VectorArithmetic.addScaled(y, term.weight() * VectorArithmetic.dot(column, x, 0), column, 0);
    }
    for (int s = 0; s < Math.max(leadingCorner.length, trailingCorner.length); s++) {
      for (int i = 0; i <= s; i++) {
        y[i] += s < leadingCorner.length ? leadingCorner[s] * x[s - i] : 0;
        y[n - 1 - i] += s < trailingCorner.length ? trailingCorner[s] * x[n - 1 - (s - i)] : 0;
      }
    }
    return y;
  }
}
