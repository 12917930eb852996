package io.polybasis.bench.jmh;

import io.polybasis.transforms.Basis;
import io.polybasis.transforms.Grid;
import io.polybasis.transforms.GridPlan;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Building a grid, and a series' values on it. */
public class GridBenchmark extends Sized {
  @Param("false")
  public boolean gauss;

  /** A Chebyshev series needs no conversion, so it times the cosine sums alone. */
  @Param("false")
  public boolean chebyshev;

  private GridPlan plan;

  @Override
  void prepare() {
    plan = GridPlan.of(chebyshev ? Basis.chebyshev() : Basis.legendre(), grid());
  }

  @Benchmark
  public Grid grid() {
    return gauss ? Grid.gaussLegendre(n) : Grid.chebyshevFirstKind(n);
  }

  @Benchmark
  public double[] toValues() {
    plan.synthesis().apply(x, y);
    return y;
  }
}
