package io.polybasis.examples;

import io.polybasis.transforms.Basis;
import io.polybasis.transforms.Polynomial;

/** The README's five lines, which a test keeps in step with it. */
public final class Readme {
  private Readme() {}

  public static void main(String[] args) {
    Polynomial p = Polynomial.approximate(Basis.chebyshev(), Math::sin, 0, 10);
    double[] legendre = p.to(Basis.legendre()).coefficients();
    double area = p.times(p).integral(); // 5 - sin(20)/4
    double[] peaks = p.derivative().roots(); // π/2, 3π/2, 5π/2
    double value = p.applyAsDouble(2.5); // sin 2.5

    System.out.printf(
        "mean %s, error %.1e%n", legendre[0], Math.abs(legendre[0] - (1 - Math.cos(10)) / 10));
    System.out.printf("area %s, error %.1e%n", area, Math.abs(area - (5 - Math.sin(20) / 4)));
    System.out.printf("peak %s, error %.1e%n", peaks[1], Math.abs(peaks[1] - 1.5 * Math.PI));
    System.out.printf("value %s, error %.1e%n", value, Math.abs(value - Math.sin(2.5)));
  }
}
