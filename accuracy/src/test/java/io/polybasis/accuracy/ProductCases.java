package io.polybasis.accuracy;

import static org.junit.jupiter.api.Assertions.assertThrows;

import io.polybasis.accuracy.internal.Errors;
import io.polybasis.transforms.Basis;
import io.polybasis.transforms.Polynomial;
import io.polybasis.transforms.Transforms;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Draws the factors for the sweeps of long products, and compares those with exact ones. */
final class ProductCases {
  /** The bound for {@link #compare}. The largest at 20 seeds is 0.03. */
  static final double N_ULP = 0.25;

  /** Above nm = 2^27. Up to a third are refused, since large parameters are drawn so often. */
  static final double REFUSED_SHARE = 0.4;

  private ProductCases() {}

  /** Of both signs or one, and flat or decaying as a power. */
  static double[] coefficients(int n, SplittableRandom random) {
    double[] c = random.doubles(n, random.nextInt(3) == 0 ? 0 : -1, 1).toArray();
    double decay = random.nextBoolean() ? 0 : random.nextDouble(4);
    Arrays.setAll(c, k -> c[k] * Math.pow(k + 1, -decay));
    return c;
  }

  static BigFamily anyUnbounded(SplittableRandom random) {
    BigFamily standard =
        switch (random.nextInt(6)) {
          case 0 -> BigFamily.of(BigFamily.Kind.HERMITE);
          case 1 -> BigFamily.of(BigFamily.Kind.HERMITE_E);
          case 2 -> BigFamily.laguerre(new RandomBases(random).parameter());
          default -> BigFamily.laguerre(random.nextDouble(-1, 8));
        };
    return random.nextBoolean() ? standard : standard.orthonormal();
  }

  /**
   * Also fading exponentially; or a smooth function's, which cancel at the ends; or just the last.
   */
  static double[] anyCoefficients(BigFamily family, int n, SplittableRandom random) {
    double[] c = coefficients(n, random);
    int kind = random.nextInt(6);
    if (kind == 0) {
      Arrays.fill(c, 0, n - 1, 0);
    } else if (kind < 3) {
      Arrays.setAll(c, k -> c[k] * Math.exp(-36.0 * k / n));
    }
    return kind == 1
            && family.isBounded()
            && family.kind() != BigFamily.Kind.MONOMIAL
            && Math.max(family.first(), family.second()) <= 30
        ? Transforms.convert(c, Basis.chebyshev(), family.basis())
        : c;
  }

  /** Small parameters often, those near −1 among them, and any at all. */
  static BigFamily anyJacobi(SplittableRandom random) {
    RandomBases bases = new RandomBases(random);
    int kind = random.nextInt(8);
    if (kind == 0) {
      return BigFamily.jacobi(
          -1 + bases.logUniform(1e-15, 0.5), -1 + bases.logUniform(1e-15, random.nextInt(1, 4)));
    }
    return kind < 5
        ? jacobi(new double[] {0, 2, 5, 30}[kind - 1], random)
        : Stream.generate(bases::family).filter(BigFamily::isBounded).findFirst().orElseThrow();
  }

  static BigFamily jacobi(double top, SplittableRandom random) {
    BigFamily standard = BigFamily.jacobi(random.nextDouble(-1, top), random.nextDouble(-1, top));
    return random.nextBoolean() ? standard : standard.orthonormal();
  }

  /** In n ulp. A product that doubles cannot hold must be refused. */
  static void compare(Worst worst, Polynomial p, Polynomial q, double[] exact) {
    double largest = Errors.largest(exact);
    if (largest > Double.MAX_VALUE || largest == 0) {
      assertThrows(ArithmeticException.class, () -> p.times(q));
    } else if (largest > 1e-290) {
      worst.add(
          Errors.relative(p.times(q).coefficients(), exact) / exact.length / Math.ulp(1.0),
          () -> p + " times " + q);
    }
  }
}
