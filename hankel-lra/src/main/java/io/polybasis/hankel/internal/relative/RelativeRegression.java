package io.polybasis.hankel.internal.relative;

import io.polybasis.hankel.internal.linalg.NonNegativeLeastSquares;
import io.polybasis.hankel.internal.linalg.RidgeRegression;
import io.polybasis.hankel.internal.linalg.VectorArithmetic;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * Finds the weights of exponentials at given rates. Each sampled row is divided by h(t), so that
 * the target is all ones and the error is relative in every entry.
 */
final class RelativeRegression {
  /** The share of the tolerance that the RMS residual may take; the largest is a few times it. */
  static final double RMS_SHARE = 0.1;

  /** Just enough to keep dependent columns solvable. More would cost accuracy. */
  static final double RIDGE = 0x1p-52;

  /** Below this tolerance a solver's own rounding error is worth the time to correct. */
  private static final double CORRECTION_THRESHOLD = 5e-14;

  /** Entries this far below their column's peak become zero, since subnormal products are slow. */
  private static final double NEGLIGIBLE_SHARE = 0x1p-100;

  /**
   * An exponential divided by the symbol. The quotient can reach 1e300, so the entries are
   * multiplied by a scale that brings their peak near 1.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Column(double[] entries, double scale) {}

  private final SymbolSamples samples;

  /** h(from)/h(t) at each sample. */
  private final double[] growth;

  private final double maxGrowth;
  private final double[] ones;
  private final Map<Double, Column> columnsByRate = new HashMap<>();

  RelativeRegression(SymbolSamples samples) {
    this.samples = samples;
    growth = new double[samples.size()];
    Arrays.setAll(growth, k -> samples.value(0) / samples.value(k));
    maxGrowth = VectorArithmetic.maxNorm(growth);
    ones = new double[samples.size()];
    Arrays.fill(ones, 1);
  }

  SymbolSamples samples() {
    return samples;
  }

  private Column column(double rate) {
    return columnsByRate.computeIfAbsent(rate, this::newColumn);
  }

  private Column newColumn(double rate) {
    double[] entries = new double[growth.length];
    double peak = 1;
    for (int k = 0; k < entries.length; k++) {
      double decay = DecayingSum.decay(rate, samples.offset(k));
      if (decay * maxGrowth < NEGLIGIBLE_SHARE) {
        break;
      }
      entries[k] = decay * growth[k];
      peak = entries[k] > peak ? entries[k] : peak;
    }
    double scale = Math.scalb(1.0, -Math.getExponent(peak));
    for (int k = 0; k < entries.length; k++) {
      entries[k] = entries[k] < NEGLIGIBLE_SHARE * peak ? 0 : entries[k] * scale;
    }
    return new Column(entries, scale);
  }

  private double[][] columns(double[] rates) {
    return Arrays.stream(rates).mapToObj(y -> column(y).entries).toArray(double[][]::new);
  }

  /** The terms' weights as coefficients of the scaled columns. */
  private double[] coefficients(DecayingSum terms) {
    double[] x = new double[terms.size()];
    Arrays.setAll(x, r -> terms.weights()[r] / samples.value(0) / column(terms.rates()[r]).scale);
    return x;
  }

  private DecayingSum terms(double[] rates, double[] coefficients) {
    double[] weights = new double[rates.length];
    Arrays.setAll(weights, r -> coefficients[r] * column(rates[r]).scale * samples.value(0));
    return DecayingSum.of(rates, weights);
  }

  /** The fraction of the symbol that one term makes up at each sample. */
  double[] shares(double rate, double weight) {
    Column column = column(rate);
    return VectorArithmetic.scaled(column.entries, weight / samples.value(0) / column.scale);
  }

  /** 1 − ĥ/h at each sample. */
  double[] residual(DecayingSum terms) {
    return VectorArithmetic.residual(columns(terms.rates()), coefficients(terms), ones);
  }

  double rmsError(DecayingSum terms) {
    return VectorArithmetic.norm(residual(terms)) / Math.sqrt(ones.length);
  }

  double maxError(DecayingSum terms) {
    return VectorArithmetic.maxNorm(residual(terms));
  }

  /** Positive weights on some of a guess's rates and the candidates, no more than are needed. */
  DecayingSum fitPositive(DecayingSum guess, double[] candidates, double tolerance) {
    double[] rates =
        DoubleStream.concat(Arrays.stream(guess.rates()), Arrays.stream(candidates)).toArray();
    double goal = RMS_SHARE * tolerance * Math.sqrt(ones.length);
    double[] x = NonNegativeLeastSquares.solveFrom(coefficients(guess), columns(rates), ones, goal);
    DecayingSum found = terms(rates, x);
    return tolerance < CORRECTION_THRESHOLD ? corrected(found) : found;
  }

  /** Weights of either sign on all the rates. */
  DecayingSum fitSigned(double[] rates) {
    return corrected(terms(rates, RidgeRegression.solve(columns(rates), ones, RIDGE)));
  }

  /** One Gauss–Newton step in the rates and the weights. A rate of zero stays where it is. */
  DecayingSum newtonStep(DecayingSum terms) {
    int count = terms.size();
    double[][] jacobian = new double[2 * count][];
    for (int r = 0; r < count; r++) {
      double[] shares = shares(terms.rates()[r], terms.weights()[r]);
      double[] rateDerivatives = new double[shares.length];
      if (terms.rates()[r] > 0) {
        Arrays.setAll(rateDerivatives, k -> -shares[k] * (double) samples.offset(k));
      }
      jacobian[r] = shares;
      jacobian[count + r] = rateDerivatives;
    }
    double[] step = RidgeRegression.solve(jacobian, residual(terms), RIDGE);
    double[] rates = new double[count];
    double[] weights = new double[count];
    Arrays.setAll(rates, r -> Math.max(0, terms.rates()[r] + step[count + r]));
    Arrays.setAll(weights, r -> terms.weights()[r] + terms.weights()[r] * Math.expm1(step[r]));
    return DecayingSum.of(rates, weights);
  }

  /** Removes the few ulp of error that a solver leaves, with one more solve on the support. */
  private DecayingSum corrected(DecayingSum terms) {
    // Changing a weight by its own size then costs more than it can gain, so none changes sign.
    return adjust(terms, terms.isPositive() ? 2 * VectorArithmetic.norm(residual(terms)) : 0);
  }

  /** New weights for the same rates. Changing one by its own size counts as an error of damping. */
  DecayingSum adjust(DecayingSum terms, double damping) {
    double[][] columns = columns(terms.rates());
    double[] x = coefficients(terms);
    double[] residual = residual(terms);
    double[] change =
        RidgeRegression.solve(
            columns,
            residual,
            r -> Math.max(RIDGE, damping / Math.abs(x[r] * VectorArithmetic.norm(columns[r]))));
    VectorArithmetic.addScaled(x, 1, change, 0);
    return terms(terms.rates(), x);
  }
}
