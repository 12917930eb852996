package io.polybasis.bench.jmh;

import io.polybasis.accuracy.internal.Input;
import io.polybasis.transforms.Basis;
import io.polybasis.transforms.ConversionPlan;
import io.polybasis.transforms.Layout;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Chebyshev → Legendre on many vectors of length n, stored and passed in four ways. */
public class BatchBenchmark extends Defaults {
  @Param("256")
  public int n;

  @Param("4096")
  public int vectors;

  @Param("1")
  public int threads;

  private double[][] inputs;
  private double[][] outputs;
  private double[] flatInput;
  private double[] flatOutput;
  private ConversionPlan plan;

  @Setup
  public void allocate() {
    inputs = new double[vectors][];
    Arrays.setAll(inputs, v -> Input.SIGNED.vector(n, v));
    outputs = new double[vectors][n];
    flatInput = Input.SIGNED.vector(Math.multiplyExact(n, vectors), 1);
    flatOutput = new double[flatInput.length];
    plan = ConversionPlan.builder(Basis.chebyshev(), Basis.legendre(), n).threads(threads).build();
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

  /** Axis 0 of a flat n × vectors array. */
  @Benchmark
  public double[] columns() {
    plan.apply(flatInput, flatOutput, Layout.axis(0, n, vectors));
    return flatOutput;
  }

  /** Axis 1 of a flat vectors × n array: the same arithmetic, on contiguous vectors. */
  @Benchmark
  public double[] rows() {
    plan.apply(flatInput, flatOutput, Layout.axis(1, vectors, n));
    return flatOutput;
  }
}
