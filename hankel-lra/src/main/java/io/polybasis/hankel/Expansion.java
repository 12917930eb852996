package io.polybasis.hankel;

import java.util.Arrays;
import java.util.List;

/** An n × n Hankel matrix as the paper writes it: V D Vᵀ, plus anti-diagonals in two corners. */
final class Expansion {
  /** Powers come from one exponential for each block and a table within it. */
  private static final int BLOCK = 512;

  final long size;
  final List<HankelTerm> terms;

  /** Added at i + j = 0, 1, …. */
  final double[] leading;

  /** Added at i + j = 2n − 2, 2n − 3, …. */
  final double[] trailing;

  Expansion(long size, List<HankelTerm> terms) {
    this(size, terms, new double[0], new double[0]);
  }

  Expansion(long size, List<HankelTerm> terms, double[] leading, double[] trailing) {
    this.size = size;
    this.terms = List.copyOf(terms);
    this.leading = leading;
    this.trailing = trailing;
  }

  /** The value on anti-diagonal s. */
  double at(long s) {
    long last = 2 * size - 2;
    double sum = 0;
    for (HankelTerm term : terms) {
      sum += term.weight() * term.power(s, last);
    }
    sum += s < leading.length ? leading[(int) s] : 0;
    return sum + (last - s < trailing.length ? trailing[(int) (last - s)] : 0);
  }

  Expansion times(double factor) {
    return new Expansion(
        size,
        terms.stream().map(term -> term.withWeight(term.weight() * factor)).toList(),
        Vectors.scaled(leading, factor),
        Vectors.scaled(trailing, factor));
  }

  /** A corner of m anti-diagonals lies within m rows. */
  int rank() {
    return (int) Math.min(size, terms.size() + leading.length + trailing.length);
  }

  /** Rows from, …, from + count − 1 of column r of V, times a factor. */
  double[] column(int r, long from, int count, double factor) {
    Arguments.requireInRange("r", r, 0, terms.size() - 1);
    Arguments.requireInRange("from", from, 0, size);
    Arguments.requireInRange("count", count, 0, size - from);
    double[] out = new double[count];
    fill(terms.get(r), from, factor, out);
    return out;
  }

  private void fill(HankelTerm term, long from, double factor, double[] out) {
    int count = out.length;
    double[] table = new double[Math.min(count, BLOCK)];
    Arrays.setAll(table, c -> (term.alternating() && c % 2 == 1 ? -1 : 1) * term.decay(c));
    // Each block starts at its largest power.
    int step = term.reversed() ? -1 : 1;
    for (int done = 0; done < count; done += BLOCK) {
      int first = term.reversed() ? count - 1 - done : done;
      double start = factor * term.power(from + first, size - 1);
      for (int c = 0; c < Math.min(BLOCK, count - done); c++) {
        out[first + step * c] = start * table[c];
      }
    }
  }

  double[] multiply(double[] x) {
    int n = x.length;
    double[] y = new double[n];
    double[] column = new double[n];
    for (HankelTerm term : terms) {
      fill(term, 0, 1, column);
      Vectors.addScaled(y, term.weight() * Vectors.dot(column, x, 0), column, 0);
    }
    for (int s = 0; s < Math.max(leading.length, trailing.length); s++) {
      for (int i = 0; i <= s; i++) {
        y[i] += s < leading.length ? leading[s] * x[s - i] : 0;
        y[n - 1 - i] += s < trailing.length ? trailing[s] * x[n - 1 - (s - i)] : 0;
      }
    }
    return y;
  }
}
