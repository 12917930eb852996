package io.polybasis.accuracy.internal;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/**
 * Conversions in double-double arithmetic and O(n²) time, sharing no formula with the library.
 *
 * <p>Column j of the matrix is the source's polynomial of degree j in the target basis. The
 * source's recurrence builds it from the two before, and the target's recurrence multiplies by x.
 */
public final class Reference {
  private Reference() {}

  /** The products of each input with the matrix and with its transpose. */
  public static final class Products {
    public final double[][] forward;
    public final double[][] transposed;

    private Products(DD[][] forward, DD[][] transposed) {
      this.forward = rounded(forward);
      this.transposed = rounded(transposed);
    }

    private static double[][] rounded(DD[][] vectors) {
      return Arrays.stream(vectors)
          .map(vector -> Arrays.stream(vector).mapToDouble(DD::doubleValue).toArray())
          .toArray(double[][]::new);
    }
  }

  public static double[] convert(double[] x, Family from, Family to) {
    return multiply(from, to, x).forward[0];
  }

  /** Σ cₖ pₖ(x), by running the recurrence forwards. */
  public static DD evaluate(Family family, double[] coefficients, DD x) {
    DD sum = DD.ZERO;
    DD previous = DD.ZERO;
    DD current = family.first();
    for (int k = 0; k < coefficients.length; k++) {
      sum = sum.add(current.multiply(coefficients[k]));
      Family.Terms terms = family.terms().apply(k);
      DD next =
          terms
              .a()
              .multiply(x)
              .add(terms.b())
              .multiply(current)
              .subtract(terms.c().multiply(previous));
      previous = current;
      current = next;
    }
    return sum;
  }

  /** Takes inputs of one length. */
  public static Products multiply(Family from, Family to, double[]... inputs) {
    int n = inputs[0].length;
    // x qᵢ = up[i] qᵢ₊₁ + level[i] qᵢ + down[i] qᵢ₋₁.
    DD[] up = new DD[n + 2];
    DD[] level = new DD[n + 2];
    DD[] down = new DD[n + 2];
    for (int i = 0; i < n + 2; i++) {
      Family.Terms terms = to.terms().apply(i);
      up[i] = terms.a().reciprocal();
      level[i] = terms.b().negate().multiply(up[i]);
      down[i] = terms.c().multiply(up[i]);
    }
    DD[][] forward = new DD[inputs.length][];
    DD[][] transposed = new DD[inputs.length][];
    Arrays.setAll(forward, v -> zeros(n));
    Arrays.setAll(transposed, v -> zeros(n));
    DD[] previous = zeros(n + 2);
    DD[] column = zeros(n + 2);
    column[0] = from.first().divide(to.first());
    for (int j = 0; j < n; j++) {
      for (int v = 0; v < inputs.length; v++) {
        accumulate(column, j, inputs[v], forward[v], transposed[v]);
      }
      Family.Terms terms = from.terms().apply(j);
      for (int i = 0; i <= j + 1; i++) {
        DD timesX = level[i].multiply(column[i]).add(down[i + 1].multiply(column[i + 1]));
        timesX = i == 0 ? timesX : timesX.add(up[i - 1].multiply(column[i - 1]));
        DD next = terms.a().multiply(timesX).add(terms.b().multiply(column[i]));
        previous[i] = next.subtract(terms.c().multiply(previous[i]));
      }
      DD[] next = previous;
      previous = column;
      column = next;
    }
    return new Products(forward, transposed);
  }

  private static void accumulate(DD[] column, int j, double[] x, DD[] forward, DD[] transposed) {
    DD sum = DD.ZERO;
    for (int i = 0; i <= j; i++) {
      if (!column[i].isZero()) {
        forward[i] = forward[i].add(column[i].multiply(x[j]));
        sum = sum.add(column[i].multiply(x[i]));
      }
    }
    transposed[j] = sum;
  }

  private static DD[] zeros(int n) {
    DD[] values = new DD[n];
    Arrays.fill(values, DD.ZERO);
    return values;
  }
}
