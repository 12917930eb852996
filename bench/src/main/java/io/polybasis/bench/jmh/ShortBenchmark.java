package io.polybasis.bench.jmh;

import io.polybasis.accuracy.internal.Input;
import io.polybasis.transforms.Basis;
import io.polybasis.transforms.Grid;
import io.polybasis.transforms.GridPlan;
import io.polybasis.transforms.LinearTransform;
import io.polybasis.transforms.QuadratureRule;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A short transform, on one vector or on a batch of rows. */
public class ShortBenchmark extends Defaults {
  /** A basis on its points. */
  public enum Nodes {
    GAUSS,
    LOBATTO,
    FIRST_KIND,
    SECOND_KIND
  }

  @Param("64")
  public int n;

  @Param("1")
  public int vectors;

  /**
   * Legendre's basis on the first two, and Chebyshev's on the others. The second kind has n + 1
   * points.
   */
  @Param("GAUSS")
  public Nodes nodes;

  @Param("false")
  public boolean analysis;

  private LinearTransform transform;
  private double[][] matrix;
  private double[][] inputs;
  private double[][] outputs;

  @Setup
  public void allocate() {
    transform = plan();
    inputs = new double[vectors][];
    Arrays.setAll(inputs, v -> Input.SIGNED.vector(transform.size(), v));
    outputs = new double[vectors][transform.size()];
  }

  private LinearTransform plan() {
    Basis legendre = Basis.legendre();
    GridPlan plan =
        switch (nodes) {
          case GAUSS -> GridPlan.of(legendre, Grid.gaussLegendre(n));
          case LOBATTO -> GridPlan.of(legendre, QuadratureRule.lobatto(legendre, n));
          case FIRST_KIND -> GridPlan.of(Basis.chebyshev(), Grid.chebyshevFirstKind(n));
          case SECOND_KIND -> GridPlan.of(Basis.chebyshev(), Grid.chebyshevSecondKind(n + 1));
        };
    return analysis ? plan.analysis() : plan.synthesis();
  }

  @Benchmark
  public double[][] apply() {
    if (vectors == 1) {
      transform.apply(inputs[0], outputs[0]);
    } else {
      transform.apply(inputs, outputs);
    }
    return outputs;
  }

  @Benchmark
  public double[] planAndApply() {
    return plan().apply(inputs[0]);
  }

  /** The double loop that a user would write, on one vector. */
  @Benchmark
  public double[] matrixLoop() {
    if (matrix == null) {
      matrix = transform.toMatrix().get2DData();
    }
    double[] x = inputs[0];
    double[] y = outputs[0];
    for (int i = 0; i < y.length; i++) {
      double[] row = matrix[i];
      double sum = 0;
      for (int k = 0; k < x.length; k++) {
        sum += row[k] * x[k];
      }
      y[i] = sum;
    }
    return y;
  }
}
