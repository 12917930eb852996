package io.polybasis.bench.jmh;

import io.polybasis.accuracy.internal.Input;
import io.polybasis.bench.baseline.DirectSphereSum;
import io.polybasis.transforms.sphere.Convention;
import io.polybasis.transforms.sphere.Harmonics;
import io.polybasis.transforms.sphere.SphereGrid;
import io.polybasis.transforms.sphere.SpherePlan;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Fields of degree n − 1 on a Gauss grid of n × 2n points. */
public class SphereBenchmark extends Defaults {
  @Param("256")
  public int n;

  @Param("1")
  public int fields;

  @Param("1")
  public int threads;

  private SpherePlan plan;
  private Harmonics[] coefficients;
  private double[][] values;

  @Setup
  public void allocate() {
    plan = plan();
    coefficients = new Harmonics[fields];
    for (int f = 0; f < fields; f++) {
      double[] packed = Input.SIGNED.vector(n * (n + 1), f);
      for (int l = 0; l < n; l++) {
        packed[2 * l + 1] = 0;
      }
      coefficients[f] = Harmonics.of(Convention.ORTHONORMAL, n - 1, packed);
    }
    values = plan.toValues(coefficients);
  }

  @Benchmark
  public SpherePlan plan() {
    return SpherePlan.builder(n - 1, SphereGrid.gauss(n, 2 * n)).threads(threads).build();
  }

  @Benchmark
  public double[][] toValues() {
    return plan.toValues(coefficients);
  }

  @Benchmark
  public Harmonics[] toCoefficients() {
    return plan.toCoefficients(values);
  }

  /** Every term at every point, in O(n⁴) time. */
  @Benchmark
  public double[] directSum() {
    return plan.grid()
        .sample(new DirectSphereSum(coefficients[0].coefficients(Convention.ORTHONORMAL), n - 1));
  }
}
