package io.polybasis.bench.jmh;

import io.polybasis.transforms.Algorithm;
import io.polybasis.transforms.ConversionPlan;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Planning and applying a conversion. A builder caches nothing. */
public class ConversionBenchmark extends Sized {
  @Param("TO_LEGENDRE")
  public Pair pair;

  @Param("AUTO")
  public Algorithm algorithm;

  @Param("1e-16")
  public double tolerance;

  @Param("1")
  public int threads;

  private ConversionPlan plan;

  @Override
  void prepare() {
    plan = plan();
  }

  @Benchmark
  public ConversionPlan plan() {
    return ConversionPlan.builder(pair.from(), pair.to(), n)
        .algorithm(algorithm)
        .tolerance(tolerance)
        .threads(threads)
        .build();
  }

  @Benchmark
  public double[] apply() {
    plan.apply(x, y);
    return y;
  }

  @Benchmark
  public double[] planAndApply() {
    plan().apply(x, y);
    return y;
  }
}
