package io.polybasis.transforms.internal.series;

import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.math.Tabulation;
import io.polybasis.transforms.internal.route.Recurrence;
import java.util.stream.IntStream;

/**
 * A series prepared for Clenshaw's recurrence.
 *
 * <p>Near an end the plain recurrence has two nearly equal roots, and loses up to n² ulp. Reinsch's
 * form runs on the differences rₖ − rₖ₋₁ and on the distance from that end, and does not.
 */
public final class Clenshaw {
  private final double end;
  private final double[] terms;
  private final double[] slopes;
  private final double[] offsets;
  private final double[] carries;

  /** Prepares Σ coefficients[k]·scale(k)·pₖ. */
  public Clenshaw(Recurrence recurrence, GammaSequence scale, double[] coefficients) {
    int n = coefficients.length;
    end = recurrence.end();
    terms = new double[n];
    new Tabulation(recurrence.atEnd().times(scale), n).fill(0, n, 0, terms, 0);
    for (int k = 0; k < n; k++) {
      terms[k] = coefficients[k] == 0 ? 0 : terms[k] * coefficients[k];
    }
    slopes = IntStream.range(0, n).mapToDouble(recurrence.slope()).toArray();
    offsets = IntStream.range(0, n).mapToDouble(recurrence.offset()).toArray();
    carries = IntStream.rangeClosed(0, n).mapToDouble(recurrence.carry()).toArray();
  }

  public double at(double x) {
    // The distance from the end is exact from halfway there on, and always if the end is 0.
    return Math.abs(x) >= Math.abs(end) / 2 ? byDifferences(x - end) : byValues(x);
  }

  private double byValues(double x) {
    double sum = 0;
    double previous = 0;
    for (int k = terms.length - 1; k >= 0; k--) {
      double next = (terms[k] - carries[k + 1] * previous) + (slopes[k] * x + offsets[k]) * sum;
      previous = sum;
      sum = next;
    }
    return sum;
  }

  private double byDifferences(double distance) {
    double sum = 0;
    double difference = 0;
    for (int k = terms.length - 1; k >= 0; k--) {
      sum += terms[k] + slopes[k] * distance * difference;
      difference = sum + carries[k] * difference;
    }
    return sum;
  }
}
