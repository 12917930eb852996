package io.polybasis.hankel.internal.sample;

import io.polybasis.hankel.internal.linalg.VectorArithmetic;
import io.polybasis.hankel.internal.model.Term;
import io.polybasis.hankel.internal.sample.SamplingPlan.Stratum;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;

/**
 * The entries of a {@link SamplingPlan}, averaged along their anti-diagonals and scaled so that the
 * norm of a vector over the strata estimates a Frobenius norm. Values are in units of {@link
 * #unit}, since squares of the raw entries might overflow.
 */
public final class AntiDiagonalSamples {
  public final long size;
  public final List<Stratum> strata;

  /** A power of two near the largest entry read. */
  public final double unit;

  /** Each stratum's scale: the square root of the number of entries that it stands for. */
  public final double[] scales;

  /** The averages, each times its scale. */
  public final double[] values;

  /** The norm of the variation along the anti-diagonals, which no Hankel matrix can match. */
  public final double scatter;

  /** The norm of the error that this variation causes in the averages. */
  public final double standardError;

  public final long entriesRead;

  public AntiDiagonalSamples(SamplingPlan plan, MatrixEntries matrix) {
    size = plan.size();
    strata = plan.strata();
    double[][] read =
        strata.stream().map(stratum -> read(stratum, matrix)).toArray(double[][]::new);
    entriesRead = Arrays.stream(read).mapToLong(entries -> entries.length).sum();
    double largest =
        Arrays.stream(read).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow();
    unit = Math.scalb(1.0, Math.getExponent(largest));
    scales = strata.stream().mapToDouble(stratum -> Math.sqrt(stratum.entryCount())).toArray();
    values = new double[read.length];
    double scatterSquare = 0;
    double errorSquare = 0;
    for (int k = 0; k < read.length; k++) {
      double[] entries = Arrays.stream(read[k]).map(entry -> entry / unit).toArray();
      // Measured from the first entry, equal entries average exactly.
      double mean =
          entries[0] + Arrays.stream(entries).map(e -> e - entries[0]).sum() / entries.length;
      double variance =
          Arrays.stream(entries).map(e -> (e - mean) * (e - mean)).sum() / entries.length;
      values[k] = scales[k] * mean;
      scatterSquare += strata.get(k).entryCount() * variance;
      errorSquare += strata.get(k).entryCount() * variance / entries.length;
    }
    scatter = Math.sqrt(scatterSquare);
    standardError = Math.sqrt(errorSquare);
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
    return VectorArithmetic.norm(values);
  }

  /** A term of weight 1 on the strata, scaled as the values are. */
  public double[] column(Term term) {
    return scaledValues(sum -> term.power(sum, 2 * size - 2));
  }

  /** The derivative of {@link #column} as the node moves. */
  public double[] derivativeColumn(Term term) {
    return scaledValues(sum -> term.derivative(sum, 2 * size - 2));
  }

  /** A Hankel matrix, given by its value at each i + j, scaled as the averages are. */
  public double[] scaledValues(LongToDoubleFunction symbol) {
    double[] column = new double[values.length];
    Arrays.setAll(column, k -> scales[k] * symbol.applyAsDouble(strata.get(k).sum()));
    return column;
  }
}
