package io.polybasis.bench.jmh;

import io.polybasis.bench.baseline.Textbook;
import org.openjdk.jmh.annotations.Benchmark;

/** Planning and applying the textbook Townsend–Webb–Olver method. */
public class TextbookBenchmark extends Sized {
  private Textbook plan;

  @Override
  void prepare() {
    plan = plan();
  }

  @Benchmark
  public Textbook plan() {
    return new Textbook(n);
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
