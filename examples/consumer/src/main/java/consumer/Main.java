package consumer;

import io.polybasis.transforms.Algorithm;
import io.polybasis.transforms.Basis;
import io.polybasis.transforms.ConversionPlan;

/** Converts 5 − 3T₁ + 9T₂ = 2 − 3P₁ + 12P₂ on every engine, and fails if one disagrees. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    double[] x = new double[2000];
    System.arraycopy(new double[] {5, -3, 9}, 0, x, 0, 3);
    for (Algorithm algorithm : Algorithm.values()) {
      ConversionPlan plan =
          ConversionPlan.builder(Basis.chebyshev(), Basis.legendre(), x.length)
              .algorithm(algorithm)
              .build();
      double[] y = plan.apply(x);
      if (!(Math.abs(y[0] - 2) + Math.abs(y[1] + 3) + Math.abs(y[2] - 12) < 1e-14)) {
        throw new AssertionError("wrong result from " + plan);
      }
      System.out.println(plan);
    }
  }
}
