package io.polybasis.bench.jmh;

import io.polybasis.transforms.QuadratureRule;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** A Gauss rule's nodes and weights, beside those of Hipparchus. */
public class RuleBenchmark extends Defaults {
  /** The most that Hipparchus takes. */
  @Param("1000")
  public int n;

  @Param("LAGUERRE")
  public Family family;

  @Benchmark
  public double[][] gauss() {
    QuadratureRule rule = QuadratureRule.gauss(family.basis, n);
    return new double[][] {rule.points(), rule.unitWeights()};
  }

  /** A new factory each time, since one keeps its rules. */
  @Benchmark
  public GaussIntegrator hipparchus() {
    GaussIntegratorFactory factory = new GaussIntegratorFactory();
    return switch (family) {
      case LEGENDRE -> factory.legendre(n);
      case LAGUERRE -> factory.laguerre(n);
      case HERMITE -> factory.hermite(n);
      default -> throw new IllegalArgumentException("Hipparchus has no rule for " + family);
    };
  }
}
