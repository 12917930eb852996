package io.polybasis.transforms.internal.series;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.nodal.EndTables;
import io.polybasis.transforms.internal.route.ScaledFamily;
import java.util.HashMap;
import java.util.Map;

/** The values of one series at any points, each summed from its nearer end. */
public final class Evaluation {
  private record FromEnd(EndTables tables, ExtendedVector terms) {}

  private Evaluation() {}

  /** Σ coefficients[k]·pₖ at each point; infinite where doubles cannot hold it. */
  public static double[] of(ScaledFamily basis, double[] coefficients, double[] x) {
    Map<Double, FromEnd> byEnd = new HashMap<>();
    ExtendedVector values = new ExtendedVector(x.length);
    for (int j = 0; j < x.length; j++) {
      FromEnd series =
          byEnd.computeIfAbsent(
              basis.family().nearerEnd(x[j]),
              end -> {
                EndTables tables = new EndTables(basis, end, coefficients.length);
                ExtendedVector terms = new ExtendedVector(coefficients.length);
                terms.load(coefficients, 0);
                terms.multiply(tables.atEnd);
                return new FromEnd(tables, terms);
              });
      Clenshaw.sum(series.tables, series.terms, x[j], values, j);
    }
    values.store(0, 0, values.values);
    return values.values;
  }
}
