package io.polybasis.bench.jmh;

import io.polybasis.transforms.Basis;
import io.polybasis.transforms.ConversionPlan;
import io.polybasis.transforms.Polynomial;
import io.polybasis.transforms.QuadratureRule;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Bases for a weight of one's own, and projections. */
public class WeightBenchmark extends Sized {
  private static final int SAMPLED_TERMS = 10;
  private static final int PIECES = 1000;

  /** Whether the factor is exp(10t). Its 32 terms span so many orders that it takes two steps. */
  @Param("false")
  public boolean steep;

  private Basis basis;
  private ConversionPlan plan;

  @Override
  void prepare() {
    basis = withWeight();
    plan = ConversionPlan.of(Basis.chebyshev(), basis, n);
  }

  /** The usual factor's Chebyshev terms fall by 3.25 each, so about 32 resolve it. */
  @Benchmark
  public Basis withWeight() {
    return Basis.legendre().withWeight(t -> steep ? Math.exp(10 * t) : 1 / (1.78 - t), n);
  }

  @Benchmark
  public double[] fromChebyshev() {
    plan.apply(x, y);
    return y;
  }

  @Benchmark
  public double[] toChebyshev() {
    plan.inverse().apply(x, y);
    return y;
  }

  @Benchmark
  public QuadratureRule gauss() {
    return QuadratureRule.gauss(basis, n);
  }

  @Benchmark
  public Basis ofSamples() {
    return Basis.ofSamples(x, SAMPLED_TERMS);
  }

  /** A sawtooth, at degree n. */
  @Benchmark
  public Polynomial project() {
    double[] breakpoints = IntStream.rangeClosed(0, PIECES).asDoubleStream().toArray();
    return Polynomial.project(Basis.legendre(), t -> t % 1, n, breakpoints);
  }
}
