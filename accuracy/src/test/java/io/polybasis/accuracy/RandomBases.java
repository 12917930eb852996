package io.polybasis.accuracy;

import java.util.SplittableRandom;

/** Draws bases and pairs from all that the library accepts, with the edges of that range often. */
final class RandomBases {
  private static final double MAX_PARAMETER = 10_000;
  private static final double MAX_GAP = 256;

  record Pair(BigFamily from, BigFamily to) {
    @Override
    public String toString() {
      return from + " -> " + to;
    }
  }

  private final SplittableRandom random;

  RandomBases(SplittableRandom random) {
    this.random = random;
  }

  double logUniform(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  /** A value of α or β. */
  double parameter() {
    return switch (random.nextInt(12)) {
      case 0 -> -1 + logUniform(2e-16, 0.1);
      case 1 -> random.nextInt(-1, 40) / 2.0;
      case 2, 3 -> random.nextDouble(-1, 3);
      case 4, 5, 6 -> random.nextDouble(-1, 100);
      case 7 -> random.nextDouble(-1, MAX_PARAMETER);
      case 8 -> (random.nextBoolean() ? 1 : -1) * logUniform(1e-305, 0.1);
      default -> logUniform(1, MAX_PARAMETER);
    };
  }

  /** Another value within the largest gap of this one. */
  double neighbour(double value) {
    while (true) {
      double sign = random.nextBoolean() ? 1 : -1;
      double other =
          switch (random.nextInt(12)) {
            case 0 -> value;
            case 1 -> value + sign * Math.rint(logUniform(1, MAX_GAP));
            case 2 -> value + random.nextInt(-5, 6) + sign * logUniform(1e-15, 0.1);
            case 3, 4 -> value + random.nextDouble(-3, 3);
            case 5, 6 -> value + random.nextDouble(-MAX_GAP, MAX_GAP);
            case 7, 8 -> parameter();
            default -> value + sign * logUniform(1, MAX_GAP);
          };
      if (other > -1 && other <= MAX_PARAMETER && Math.abs(other - value) < MAX_GAP) {
        return other;
      }
    }
  }

  private BigFamily symmetric(double alpha) {
    boolean accepted = alpha + 0.5 > -0.5 && alpha + 0.5 != 0 && alpha + 0.5 <= MAX_PARAMETER;
    return accepted && random.nextInt(4) > 0
        ? BigFamily.ultraspherical(alpha + 0.5)
        : BigFamily.jacobi(alpha, alpha);
  }

  private BigFamily normalised(BigFamily family) {
    return random.nextInt(3) == 0 ? family.orthonormal() : family;
  }

  Pair pair() {
    double alpha = parameter();
    Pair pair =
        switch (random.nextInt(10)) {
          case 0 -> new Pair(BigFamily.laguerre(alpha), BigFamily.laguerre(neighbour(alpha)));
          case 1 -> new Pair(symmetric(alpha), symmetric(neighbour(alpha)));
          case 2 ->
              new Pair(symmetric(alpha), BigFamily.jacobi(neighbour(alpha), neighbour(alpha)));
          case 3 -> {
            double lambda = (random.nextBoolean() ? 1 : -1) * logUniform(1e-305, 0.4);
            yield new Pair(
                BigFamily.ultraspherical(lambda),
                BigFamily.jacobi(neighbour(-0.5), neighbour(-0.5)));
          }
          default -> {
            double beta = parameter();
            yield new Pair(
                BigFamily.jacobi(alpha, beta), BigFamily.jacobi(neighbour(alpha), neighbour(beta)));
          }
        };
    BigFamily from = normalised(pair.from);
    BigFamily to = normalised(pair.to);
    return random.nextBoolean() ? new Pair(from, to) : new Pair(to, from);
  }

  BigFamily family() {
    return pair().from;
  }

  /** Any basis with a weight, the Chebyshev kinds among them. */
  BigFamily orthogonal() {
    return normalised(
        switch (random.nextInt(12)) {
          case 0 ->
              BigFamily.of(
                  random.nextBoolean() ? BigFamily.Kind.HERMITE : BigFamily.Kind.HERMITE_E);
          case 1, 2 -> BigFamily.laguerre(parameter());
          case 3, 4 -> symmetric(parameter());
          case 5 -> BigFamily.jacobi(random.nextInt(-1, 5) / 2.0, random.nextInt(-1, 5) / 2.0);
          case 6, 7 -> BigFamily.jacobi(random.nextDouble(-1, 6), random.nextDouble(-1, 6));
          default -> BigFamily.jacobi(parameter(), parameter());
        });
  }

  /** Any basis at all. */
  BigFamily any() {
    return switch (random.nextInt(8)) {
      case 0 -> BigFamily.of(BigFamily.Kind.MONOMIAL);
      case 1 -> normalised(BigFamily.of(BigFamily.Kind.HERMITE));
      default -> orthogonal();
    };
  }

  /** The same, but often one of the Chebyshev kinds, which have formulas of their own. */
  BigFamily oftenChebyshev() {
    return switch (random.nextInt(8)) {
      case 0 -> BigFamily.chebyshev();
      case 1 ->
          normalised(
              new BigFamily(
                  BigFamily.Kind.CHEBYSHEV,
                  random.nextInt(2) - 0.5,
                  random.nextInt(2) - 0.5,
                  false));
      default -> any();
    };
  }

  /** The ends of an interval to put one on: near 0 or far from it, and short or long. */
  double[] interval() {
    double length = logUniform(1e-2, 1e2);
    double a = random.nextInt(3) == 0 ? 1e6 : random.nextDouble(-2, 1) * length;
    return new double[] {a, a + length};
  }
}
