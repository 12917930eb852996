package io.polybasis.bench.jmh;

import io.polybasis.transforms.Algorithm;
import io.polybasis.transforms.ToeplitzHankelOperator;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** A user's own operator: the Hilbert matrix, times a full and unsymmetric T entry by entry. */
public class OperatorBenchmark extends Sized {
  @Param("AUTO")
  public Algorithm algorithm;

  private double[] row;
  private double[] column;
  private ToeplitzHankelOperator operator;

  @Override
  void prepare() {
    row = new double[n];
    column = new double[n];
    Arrays.setAll(row, k -> 1 / Math.sqrt(k + 1.0));
    Arrays.setAll(column, k -> 1 / (k + 1.0));
    operator = plan();
  }

  @Benchmark
  public ToeplitzHankelOperator plan() {
    return ToeplitzHankelOperator.builder(n, t -> 1 / (t + 1.0))
        .toeplitzRow(row)
        .toeplitzColumn(column)
        .algorithm(algorithm)
        .build();
  }

  @Benchmark
  public double[] apply() {
    operator.apply(x, y);
    return y;
  }
}
