package io.polybasis.examples;

import io.polybasis.transforms.Basis;
import io.polybasis.transforms.Grid;
import io.polybasis.transforms.GridPlan;
import io.polybasis.transforms.Layout;

/**
 * Expands a function of two variables in Pᵢ(x) Uⱼ(y), one axis at a time. It is a sum of two
 * products of generating functions, so its coefficients are aⁱ bʲ + bⁱ aʲ.
 */
public final class TensorProduct {
  private static final double A = 0.5;
  private static final double B = -0.3;

  private TensorProduct() {}

  private static double product(double a, double x, double b, double y) {
    return 1 / (Math.sqrt(1 - 2 * a * x + a * a) * (1 - 2 * b * y + b * b));
  }

  public static void main(String[] args) {
    Grid across = Grid.chebyshevFirstKind(60);
    Grid along = Grid.chebyshevSecondKind(65);
    double[] x = across.points();
    double[] y = along.points();
    double[] data = new double[x.length * y.length];
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < y.length; j++) {
        data[i * y.length + j] = product(A, x[i], B, y[j]) + product(B, x[i], A, y[j]);
      }
    }

    GridPlan.of(Basis.legendre(), across)
        .analysis()
        .apply(data, data, Layout.axis(0, x.length, y.length));
    GridPlan.of(Basis.chebyshevU(), along)
        .analysis()
        .apply(data, data, Layout.axis(1, x.length, y.length));

    double error = 0;
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < y.length; j++) {
        double exact = Math.pow(A, i) * Math.pow(B, j) + Math.pow(B, i) * Math.pow(A, j);
        error = Math.max(error, Math.abs(data[i * y.length + j] - exact));
      }
    }
    System.out.printf("%d x %d coefficients, error %.1e%n", x.length, y.length, error);
  }
}
