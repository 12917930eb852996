package io.polybasis.transforms.internal.rule;

import static io.polybasis.transforms.internal.math.Elementary.PI;

import io.polybasis.transforms.internal.math.Elementary;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/**
 * The zeros of Pₙ and their Gauss weights, in O(1) time each.
 *
 * <p>With ν = n + ½, the k-th zero from x = 1 has the angle θ = ((k − ¼)π + φ)/ν for a small phase
 * φ. Keeping φ apart fixes θ far beyond a double's digits, which a series of degree n needs. As in
 * Hale and Townsend (2013), Stieltjes's series (DLMF 18.15.12) gives all but the few zeros at the
 * ends.
 */
public final class LegendreRule implements GridRule {
  /**
   * Stieltjes's terms fall to e^(−2πk) before they diverge, and the power series cancels e^(πk).
   */
  private static final int END_ZEROS = 9;

  /** The power series of those zeros is negligible by then. */
  private static final int END_TERMS = 80;

  /**
   * After a step this short, the zero and its slope are right to far more than a double's digits.
   */
  private static final double LAST_STEP = 1e-11;

  private static final double NEGLIGIBLE = 1e-18;

  /** Both iterations need fewer: they gain at least four digits a round, or double them. */
  private static final int MAX_ROUNDS = 6;

  private final int size;
  private final double nu;

  /** Half the ratio of each coefficient of Stieltjes's series to the one before. */
  private final double[] ratios = new double[64];

  // For the zeros in x ≥ 0, from x = 1.
  private final double[] points;
  private final double[] weights;
  private final double[] phases;

  public LegendreRule(int size) {
    this.size = size;
    nu = size + 0.5;
    Arrays.setAll(ratios, m -> (m - 0.5) * (m - 0.5) / (2 * m * (nu + m)));
    int half = (size + 1) / 2;
    points = new double[half];
    weights = new double[half];
    phases = new double[half];
    DD quarter = PI.divide(4 * nu);
    DD[] factors = new DD[Math.min(size, END_TERMS) + 1];
    for (int m = 1; m < factors.length; m++) {
      factors[m] = DD.ofProduct(m - 1.0 - size, m + (double) size).divide(m * m);
    }
    double[] series = new double[2];
    for (int k = 0; k < half; k++) {
      DD guess = quarter.multiply(4.0 * k + 3);
      if (k < END_ZEROS) {
        solveAtEnd(k, guess, factors);
      } else {
        solveInside(k, guess, series);
      }
    }
    if (size % 2 == 1) {
      points[half - 1] = 0;
      phases[half - 1] = 0;
    }
  }

  /** Halley's method in double-double on Pₙ = Σ (−n)ₘ (n + 1)ₘ sᵐ/m!², where s = sin²(θ/2). */
  private void solveAtEnd(int k, DD guess, DD[] factors) {
    // Two terms of McMahon's expansion, as for a Bessel function's zero.
    double shift = 1 / (8 * nu * Math.tan(guess.hi())) - 31 / (384 * Math.pow(nu * guess.hi(), 3));
    DD s = DD.ofSquare(Math.sin((guess.hi() + shift / nu) / 2));
    DD slope = DD.ZERO;
    double step = 1;
    for (int round = 0; round < MAX_ROUNDS && Math.abs(step) > LAST_STEP * s.hi(); round++) {
      DD term = DD.ONE;
      DD value = DD.ONE;
      slope = DD.ZERO;
      for (int m = 1; m < factors.length && Math.abs(term.hi()) > NEGLIGIBLE * NEGLIGIBLE; m++) {
        term = term.multiply(s.multiply(factors[m]));
        value = value.add(term);
        slope = slope.add(term.multiply((double) m));
      }
      slope = slope.divide(s);
      // Legendre's equation gives the second derivative.
      double bend =
          -((1 - 2 * s.hi()) * slope.hi() + size * (size + 1.0) * value.hi())
              / (s.hi() * (1 - s.hi()));
      step = -value.hi() / (slope.hi() - bend * value.hi() / (2 * slope.hi()));
      s = s.add(step);
      slope = slope.add(bend * step);
    }
    points[k] = s.scalb(1).negate().add(1).hi();
    weights[k] = DD.of(2).divide(s.multiply(s.negate().add(1)).multiply(slope.square())).hi();
    DD root = s.sqrt();
    DD angle = DD.ofSum(Math.asin(root.hi()), root.lo() / Math.sqrt(1 - s.hi())).scalb(1);
    phases[k] = angle.subtract(guess).hi() * nu;
  }

  /**
   * Pₙ(cos θ) is a positive multiple of Re e^(i(νθ − π/4)) S(θ), so φ = −arg S(θ). By the Wronskian
   * the weight is π sin θ over the derivative of the whole phase.
   */
  private void solveInside(int k, DD guess, double[] series) {
    double sin = Math.sin(guess.hi());
    double cos = Math.cos(guess.hi());
    double phase = cos / (8 * nu * sin);
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double offset = guess.lo() + phase / nu;
      double tan = offset * (1 + offset * offset * (1.0 / 3));
      sumSeries((cos - sin * tan) / (sin + cos * tan), series);
      double change = series[0] - phase;
      phase = series[0];
      // The next round would move the phase by this change times S′/ν.
      if (Math.abs(change * series[1]) < NEGLIGIBLE * nu) {
        break;
      }
    }
    double offset = guess.lo() + phase / nu;
    double sinOffset = offset * (1 - offset * offset / 6);
    double versine = offset * offset / 2 * (1 - offset * offset / 12);
    points[k] = cos - (sin * sinOffset + cos * versine);
    weights[k] = Math.PI * (sin + (cos * sinOffset - sin * versine)) / (nu + series[1]);
    phases[k] = phase;
  }

  /** For S = Σ (½)ₘ² zᵐ / (m! (ν + 1)ₘ) with z = (1 − i cot θ)/2, gives −arg S and (arg S)′. */
  private void sumSeries(double cot, double[] out) {
    double re = 1;
    double im = 0;
    double sumRe = 1;
    double sumIm = 0;
    double momentRe = 0;
    double momentIm = 0;
    for (int m = 1; m < ratios.length && Math.abs(re) + Math.abs(im) > NEGLIGIBLE; m++) {
      double ratio = ratios[m];
      double next = ratio * (re + cot * im);
      im = ratio * (im - cot * re);
      re = next;
      sumRe += re;
      sumIm += im;
      momentRe += m * re;
      momentIm += m * im;
    }
    double t = -sumIm / sumRe;
    out[0] = t * (1 - t * t * (1.0 / 3 - t * t * (1.0 / 5 - t * t * (1.0 / 7))));
    // S′ is the moment times z′/z = i − cot θ.
    double slopeRe = -cot * momentRe - momentIm;
    double slopeIm = momentRe - cot * momentIm;
    out[1] = (slopeIm * sumRe - slopeRe * sumIm) / (sumRe * sumRe + sumIm * sumIm);
  }

  /** The index, counted from the nearer end. */
  private int fromEnd(int j) {
    return Math.min(j, size - 1 - j);
  }

  /** The angle from the nearer end, over π. */
  private DD turnsFromEnd(int j) {
    int k = fromEnd(j);
    return DD.fromQuotient(4.0 * k + 3, 4 * nu).add(phases[k] / (Math.PI * nu));
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double point(int j) {
    return j < size / 2 ? -points[j] : points[size - 1 - j];
  }

  @Override
  public DD precisePoint(int j) {
    DD magnitude = Elementary.cosPi(turnsFromEnd(j));
    return j < size / 2 ? magnitude.negate() : magnitude;
  }

  @Override
  public DD turns(int j) {
    return j < size / 2 ? turnsFromEnd(j).negate().add(1) : turnsFromEnd(j);
  }

  @Override
  public ScaledDoubleDouble unitWeight(int j) {
    return ScaledDoubleDouble.of(DD.of(weights[fromEnd(j)] / 2));
  }

  @Override
  public double[] integrationWeights() {
    double[] all = new double[size];
    Arrays.setAll(all, j -> weights[fromEnd(j)]);
    return all;
  }
}
