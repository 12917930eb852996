package io.polybasis.hankel.internal.relative;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The function (1 + s/shift)^(−power), as a model of a symbol on a short range.
 *
 * <p>It is the Laplace transform of a gamma density, so the Gauss–Laguerre rule makes it a short
 * sum of exponentials with positive weights. A ratio of gamma functions has that density times a
 * smooth factor: the same rates serve, and the weights need only a small correction.
 */
record ShiftedPower(double shift, double power) {
  /** Longer ranges take fewer terms on rates in geometric progression. */
  private static final int MAX_TERMS = 28;

  /** The rule converges more slowly for a steeper power, whose weights also grow unequal. */
  private static final double MAX_POWER = 4;

  /** The model must give ln h to this share of its fall, or no small correction will do. */
  private static final double MAX_MISMATCH = 1e-3;

  /** The rule's own error is kept to this share of the tolerance. */
  private static final double RULE_SHARE = 0.05;

  /** Each halves the bracket of ln(shift), which starts 40 wide. */
  private static final int BISECTIONS = 50;

  /** The model of these samples, if they are nearly those of a shifted power with a short rule. */
  static Optional<ShiftedPower> matching(SymbolSamples samples, double tolerance) {
    return Optional.of(through(samples))
        .filter(
            model ->
                model.power > 0
                    && model.power <= MAX_POWER
                    && model.terms(samples, tolerance) <= MAX_TERMS
                    && model.matches(samples));
  }

  /** A first guess at the terms, with so many more than the model itself needs. */
  DecayingSum guess(SymbolSamples samples, double tolerance, int spare) {
    return rule((int) terms(samples, tolerance) + spare, shift * root(samples), samples.value(0));
  }

  /** √R, where R is the ratio of the range's ends. */
  private double root(SymbolSamples samples) {
    return Math.sqrt(1 + (double) samples.lastOffset() / shift);
  }

  /** Each node gains the square of (√R − 1)/(√R + 1). */
  private double terms(SymbolSamples samples, double tolerance) {
    double gain = 2 * Math.log((root(samples) + 1) / (root(samples) - 1));
    return Math.ceil((2 * power - Math.log(RULE_SHARE * tolerance)) / gain);
  }

  private static double fall(SymbolSamples samples, int k) {
    return Math.log(samples.value(0) / samples.value(k));
  }

  /** The one through the first, the middle and the last sample. */
  private static ShiftedPower through(SymbolSamples samples) {
    double middle = (double) samples.offset(samples.size() / 2);
    double last = (double) samples.lastOffset();
    double total = fall(samples, samples.size() - 1);
    double share = fall(samples, samples.size() / 2) / total;
    double shift = last * Math.exp(10);
    double step = 10;
    for (int k = 0; k < BISECTIONS; k++, step /= 2) {
      shift *=
          Math.exp(Math.log1p(middle / shift) > share * Math.log1p(last / shift) ? step : -step);
    }
    return new ShiftedPower(shift, total / Math.log1p(last / shift));
  }

  private boolean matches(SymbolSamples samples) {
    double allowed = MAX_MISMATCH * fall(samples, samples.size() - 1);
    for (int k = 0; k < samples.size(); k++) {
      double model = power * Math.log1p((double) samples.offset(k) / shift);
      if (!(Math.abs(model - fall(samples, k)) <= allowed)) {
        return false;
      }
    }
    return true;
  }

  /** The rule for the weight z^(power − 1) e^(−z), exact where shift + s is the centre. */
  private DecayingSum rule(int count, double centre, double first) {
    DMatrixRMaj jacobi = new DMatrixRMaj(count, count);
    for (int k = 0; k < count; k++) {
      jacobi.set(k, k, 2 * k + power);
      if (k > 0) {
        jacobi.set(k, k - 1, coupling(k));
        jacobi.set(k - 1, k, coupling(k));
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> nodes = DecompositionFactory_DDRM.eig(count, false, true);
    if (!nodes.decompose(jacobi)) {
      return DecayingSum.NONE;
    }
    double[] rates = new double[count];
    double[] weights = new double[count];
    double atCentre = first * Math.pow(shift / centre, power);
    for (int r = 0; r < count; r++) {
      double z = Math.max(0, nodes.getEigenvalue(r).real);
      rates[r] = z / centre;
      weights[r] = atCentre * christoffel(z, count) * Math.exp(rates[r] * (centre - shift));
    }
    return DecayingSum.of(rates, weights);
  }

  private double coupling(int k) {
    return Math.sqrt(k * (k - 1 + power));
  }

  /**
   * 1/Σ pₖ(z)² over the orthonormal polynomials, which unlike an eigenvector keeps tiny weights.
   */
  private double christoffel(double z, int count) {
    double previous = 0;
    double current = 1;
    double sum = 1;
    for (int k = 0; k + 1 < count; k++) {
      double next = ((z - (2 * k + power)) * current - coupling(k) * previous) / coupling(k + 1);
      previous = current;
      current = next;
      sum += next * next;
    }
    return 1 / sum;
  }
}
