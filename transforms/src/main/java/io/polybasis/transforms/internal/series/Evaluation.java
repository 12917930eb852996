package io.polybasis.transforms.internal.series;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.route.Family;
import java.util.HashMap;
import java.util.Map;

/** The values of one series at any points, each summed from its nearer end. */
public final class Evaluation {
  private record FromEnd(Clenshaw recurrence, ExtendedVector terms) {}

  private Evaluation() {}

  /** Σ coefficients[k]·scale(k)·pₖ at each point; infinite where doubles cannot hold it. */
  public static double[] of(Family family, GammaSequence scale, double[] coefficients, double[] x) {
    Map<Double, FromEnd> byEnd = new HashMap<>();
    ExtendedVector values = new ExtendedVector(x.length);
    for (int j = 0; j < x.length; j++) {
      FromEnd series =
          byEnd.computeIfAbsent(
              family.nearerEnd(x[j]),
              end -> {
                Clenshaw recurrence =
                    new Clenshaw(family.recurrenceFrom(end), scale, coefficients.length);
                ExtendedVector terms = new ExtendedVector(coefficients.length);
                terms.load(coefficients, 0);
                recurrence.weigh(terms);
                return new FromEnd(recurrence, terms);
              });
      series.recurrence.sum(series.terms, series.recurrence.point(x[j]), values, j);
    }
    values.store(0, 0, values.values);
    return values.values;
  }
}
