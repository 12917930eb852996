package io.polybasis.hankel.internal.sample;

import io.polybasis.hankel.internal.linalg.Vectors;
import io.polybasis.hankel.internal.model.Term;
import io.polybasis.hankel.internal.sample.Design.Stratum;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;

/**
 * The entries of a {@link Design}, averaged along their anti-diagonals and weighted so that the
 * norm of a vector over the strata estimates a Frobenius norm. All is in units of {@link #unit},
 * since squares of the raw entries might overflow.
 */
public final class Samples {
  public final long size;
  public final List<Stratum> strata;

  /** A power of two near the largest entry read. */
  public final double unit;

  /** √entries of each stratum. */
  public final double[] weights;

  /** The weighted averages. */
  public final double[] values;

  /** The norm of what varies along the anti-diagonals, which no Hankel matrix can match. */
  public final double scatter;

  /** The norm of what that variation leaves in the averages. */
  public final double uncertainty;

  public final long entriesRead;

  public Samples(Design design, MatrixEntries matrix) {
    size = design.size();
    strata = design.strata();
    double[][] read =
        strata.stream().map(stratum -> read(stratum, matrix)).toArray(double[][]::new);
    entriesRead = Arrays.stream(read).mapToLong(entries -> entries.length).sum();
    double largest =
        Arrays.stream(read).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow();
    unit = Math.scalb(1.0, Math.getExponent(largest));
    weights = strata.stream().mapToDouble(stratum -> Math.sqrt(stratum.entries())).toArray();
    values = new double[read.length];
    double spread = 0;
    double remaining = 0;
    for (int k = 0; k < read.length; k++) {
      double[] entries = Arrays.stream(read[k]).map(entry -> entry / unit).toArray();
      // Measured from the first entry, equal entries average exactly.
      double mean =
          entries[0] + Arrays.stream(entries).map(e -> e - entries[0]).sum() / entries.length;
      double variance =
          Arrays.stream(entries).map(e -> (e - mean) * (e - mean)).sum() / entries.length;
      values[k] = weights[k] * mean;
      spread += strata.get(k).entries() * variance;
      remaining += strata.get(k).entries() * variance / entries.length;
    }
    scatter = Math.sqrt(spread);
    uncertainty = Math.sqrt(remaining);
  }

  private static double[] read(Stratum stratum, MatrixEntries matrix) {
    double[] entries = new double[stratum.rows().size()];
    for (int k = 0; k < entries.length; k++) {
      long i = stratum.rows().get(k);
      long j = stratum.sum() - i;
      entries[k] = MatrixEntries.requireFiniteEntry(i, j, matrix.entry(i, j));
    }
    return entries;
  }

  public double norm() {
    return Vectors.norm(values);
  }

  /** A term of weight 1 on the strata, weighted as the values are. */
  public double[] column(Term term) {
    return weighted(sum -> term.power(sum, 2 * size - 2));
  }

  /** The derivative of {@link #column} as the node moves. */
  public double[] slopes(Term term) {
    return weighted(sum -> term.slope(sum, 2 * size - 2));
  }

  /** A Hankel matrix, given by its value at each i + j, weighted as the averages are. */
  public double[] weighted(LongToDoubleFunction symbol) {
    double[] column = new double[values.length];
    Arrays.setAll(column, k -> weights[k] * symbol.applyAsDouble(strata.get(k).sum()));
    return column;
  }
}
