package io.polybasis.bench.jmh;

import io.polybasis.transforms.GridPlan;
import io.polybasis.transforms.QuadratureRule;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** An orthonormal series on its own Gauss nodes; with the weight's root on an unbounded domain. */
public class RuleTransformBenchmark extends Sized {
  @Param("JACOBI")
  public Family family;

  private GridPlan plan;

  @Override
  void prepare() {
    QuadratureRule rule = QuadratureRule.gauss(family.basis, n);
    GridPlan.Builder builder = GridPlan.builder(family.basis.orthonormal(), rule);
    plan = (Double.isFinite(rule.upper()) ? builder : builder.weighted()).build();
  }

  @Benchmark
  public double[] toValues() {
    plan.synthesis().apply(x, y);
    return y;
  }

  @Benchmark
  public double[] toCoefficients() {
    plan.analysis().apply(x, y);
    return y;
  }
}
