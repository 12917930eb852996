package io.polybasis.bench.jmh;

import io.polybasis.accuracy.internal.Input;
import io.polybasis.transforms.Polynomial;
import io.polybasis.transforms.Series;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A random polynomial of n terms, and random points of its interval. */
public class PolynomialBenchmark extends Defaults {
  @Param("1000")
  public int n;

  @Param("1000")
  public int points;

  @Param("LEGENDRE")
  public Family family;

  private double[] coefficients;
  private double[] x;
  private double[] y;
  private Polynomial polynomial;

  @Setup
  public void allocate() {
    coefficients = Input.SIGNED.vector(n, 1);
    x = Input.SIGNED.vector(points, 2);
    y = Input.SIGNED.vector(points, 3);
    polynomial = Polynomial.of(family.basis, coefficients);
  }

  @Benchmark
  public double[] values() {
    return polynomial.values(x);
  }

  /** Through the static method, which keeps no polynomial between calls. */
  @Benchmark
  public double onePoint() {
    return Series.evaluate(family.basis, coefficients, x[0]);
  }

  @Benchmark
  public Polynomial square() {
    return polynomial.times(polynomial);
  }

  @Benchmark
  public Polynomial derivative() {
    return polynomial.derivative();
  }

  @Benchmark
  public Polynomial antiderivative() {
    return polynomial.antiderivative();
  }

  /** Of degree n, to random values. */
  @Benchmark
  public Polynomial fit() {
    return Polynomial.fit(family.basis, x, y, n);
  }

  @Benchmark
  public double[] roots() {
    return polynomial.roots();
  }
}
