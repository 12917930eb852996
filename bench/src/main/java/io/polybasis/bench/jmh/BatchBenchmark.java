package io.polybasis.bench.jmh;

import io.polybasis.accuracy.Input;
import io.polybasis.transforms.Basis;
import io.polybasis.transforms.ConversionPlan;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;

/** 4,096 vectors at once, and one at a time. */
public class BatchBenchmark extends Sized {
  private final double[][] inputs = new double[4096][];
  private double[][] outputs;
  private ConversionPlan plan;

  @Override
  void prepare() {
    Arrays.setAll(inputs, v -> Input.SIGNED.vector(n, v));
    outputs = new double[inputs.length][n];
    plan = ConversionPlan.of(Basis.chebyshev(), Basis.legendre(), n);
  }

  @Benchmark
  public double[][] batch() {
    plan.apply(inputs, outputs);
    return outputs;
  }

  @Benchmark
  public double[][] loop() {
    for (int v = 0; v < inputs.length; v++) {
      plan.apply(inputs[v], outputs[v]);
    }
    return outputs;
  }
}
