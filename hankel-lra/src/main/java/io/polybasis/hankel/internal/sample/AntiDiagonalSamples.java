package io.polybasis.hankel.internal.sample;

import io.polybasis.hankel.internal.linalg.VectorArithmetic;
import io.polybasis.hankel.internal.model.Term;
import io.polybasis.hankel.internal.sample.SamplingPlan.Stratum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The rows of a regression: averages along anti-diagonals, each with a scale. Unless {@link
 * #withScales} has changed those, the norm of a vector over the rows estimates a Frobenius norm.
 * Values are in units of {@link #unit}, since squares of the raw entries might overflow.
 */
public final class AntiDiagonalSamples {
  /** A mode may be this much larger than every value, if its first ones are bad or missing. */
  private static final double MAX_WEIGHT_OVER_DATA = 10;

  public final long size;
  public final List<Average> averages;

  /** A power of two near the largest entry read. */
  public final double unit;

  /** Each row's scale: at first, the square root of the number of entries that it stands for. */
  public final double[] scales;

  /** The averages, each times its scale. */
  public final double[] values;

  /** The norm of the variation along the anti-diagonals, which no Hankel matrix can match. */
  public final double scatter;

  /** The norm of the error that this variation causes in the averages. */
  public final double standardError;

  private AntiDiagonalSamples(
      long size,
      List<Average> averages,
      double unit,
      double[] scales,
      double scatter,
      double standardError) {
    this.size = size;
    this.averages = averages;
    this.unit = unit;
    this.scales = scales;
    this.scatter = scatter;
    this.standardError = standardError;
    values = new double[scales.length];
    Arrays.setAll(values, k -> scales[k] * averages.get(k).mean());
  }

  static AntiDiagonalSamples of(
      long size, List<Average> averages, double unit, double scatter, double standardError) {
    double[] scales = averages.stream().mapToDouble(a -> Math.sqrt(a.entryCount())).toArray();
    return new AntiDiagonalSamples(size, averages, unit, scales, scatter, standardError);
  }

  public static AntiDiagonalSamples read(SamplingPlan plan, MatrixEntries matrix) {
    double[][] read =
        plan.strata().stream().map(stratum -> read(stratum, matrix)).toArray(double[][]::new);
    double unit = unitFor(Arrays.stream(read).mapToDouble(VectorArithmetic::maxNorm).toArray());
    List<Average> averages = new ArrayList<>();
    double scatterSquare = 0;
    double errorSquare = 0;
    for (int k = 0; k < read.length; k++) {
      // Measured from the first entry, equal entries average exactly.
      double first = read[k][0] / unit;
      double shift = 0;
      for (double entry : read[k]) {
        shift += (entry / unit - first) / read[k].length;
      }
      double variance = 0;
      for (double entry : read[k]) {
        double deviation = entry / unit - first - shift;
        variance += deviation * deviation / read[k].length;
      }
      Stratum stratum = plan.strata().get(k);
      averages.add(
          new Average(stratum.sum(), 1, first + shift, read[k].length, stratum.entryCount()));
      scatterSquare += stratum.entryCount() * variance;
      errorSquare += stratum.entryCount() * variance / read[k].length;
    }
    return of(plan.size(), averages, unit, Math.sqrt(scatterSquare), Math.sqrt(errorSquare));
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

  static double unitFor(double[] entries) {
    return Math.scalb(1.0, Math.getExponent(VectorArithmetic.maxNorm(entries)));
  }

  /** The same averages in another norm. A scale of zero leaves its row out. */
  public AntiDiagonalSamples withScales(double[] newScales) {
    return new AntiDiagonalSamples(size, averages, unit, newScales, scatter, standardError);
  }

  public long entriesRead() {
    return averages.stream().mapToLong(Average::readings).sum();
  }

  public double norm() {
    return VectorArithmetic.norm(values);
  }

  /**
   * Whether a term of this weight is of the data's size. A larger one lives where there are none.
   */
  public boolean supports(double weight) {
    return averages.stream()
        .anyMatch(average -> MAX_WEIGHT_OVER_DATA * Math.abs(average.mean()) >= weight);
  }

  /** A term of weight 1 on the rows, scaled as the values are. */
  public double[] column(Term term) {
    double[] column = new double[scales.length];
    for (int k = 0; k < column.length; k++) {
      column[k] = scales[k] * averages.get(k).of(term, 2 * size - 2);
    }
    return column;
  }

  public double[][] columns(List<Term> terms) {
    return terms.stream().map(this::column).toArray(double[][]::new);
  }

  /** The derivative of {@link #column} as the node moves. */
  public double[] derivativeColumn(Term term) {
    double[] column = new double[scales.length];
    for (int k = 0; k < column.length; k++) {
      column[k] = scales[k] * averages.get(k).derivative(term, 2 * size - 2);
    }
    return column;
  }

  /** The values less a sum of terms. */
  public double[] residual(List<Term> terms) {
    double[] weights = terms.stream().mapToDouble(Term::weight).toArray();
    return VectorArithmetic.residual(columns(terms), weights, values);
  }
}
