package io.polybasis.accuracy;

import static io.polybasis.accuracy.ProductCases.anyCoefficients;
import static io.polybasis.accuracy.ProductCases.anyJacobi;
import static io.polybasis.accuracy.ProductCases.anyUnbounded;
import static io.polybasis.accuracy.ProductCases.jacobi;

import io.polybasis.transforms.Polynomial;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A random receiver f, and an argument g, as a rule in another basis. */
record MixedFactors(BigFamily family, double[] f, BigFamily other, double[] g) {
  /** The longest series that converts without a fast route. */
  private static final int MAX_UNROUTED = 16_384;

  /** The square of this is just above 2^27. */
  private static final int LONG = 11_600;

  private static MixedFactors of(
      BigFamily family, int n, BigFamily other, int m, SplittableRandom random) {
    return new MixedFactors(
        family, anyCoefficients(family, n, random), other, anyCoefficients(other, m, random));
  }

  /** Six turns give each ordered pair of a Jacobi basis, an unbounded one and the monomials. */
  static MixedFactors acrossFamilies(int turn, int n, int m, SplittableRandom random) {
    return of(ofKind(turn, random), n, ofKind(turn + 1 + turn / 3 % 2, random), m, random);
  }

  private static BigFamily ofKind(int kind, SplittableRandom random) {
    return switch (kind % 3) {
      case 0 -> anyJacobi(random);
      case 1 -> anyUnbounded(random);
      default -> BigFamily.of(BigFamily.Kind.MONOMIAL);
    };
  }

  /** Five turns give each kind of pair of orthogonal bases that is accepted above nm = 2^27. */
  static MixedFactors tooLongToBeDirect(int turn, SplittableRandom random) {
    RandomBases bases = new RandomBases(random);
    int kind = turn % 5;
    if (kind == 0) {
      BigFamily family = BigFamily.laguerre(bases.parameter());
      BigFamily other = BigFamily.laguerre(bases.neighbour(family.first()));
      return of(
          family, (int) bases.logUniform(1, 100), other, random.nextInt(LONG, 30_000), random);
    }
    BigFamily family = kind == 1 || random.nextBoolean() ? jacobi(2, random) : anyJacobi(random);
    BigFamily other =
        switch (kind) {
          case 1 -> jacobi(2, random);
          case 2 -> anyUnbounded(random);
          default -> anyJacobi(random);
        };
    return tooLong(family, other, kind == 1 ? 40_000 : MAX_UNROUTED, random);
  }

  static MixedFactors tooLongWithMonomials(SplittableRandom random) {
    BigFamily family = random.nextBoolean() ? jacobi(2, random) : anyJacobi(random);
    return tooLong(family, BigFamily.of(BigFamily.Kind.MONOMIAL), MAX_UNROUTED, random);
  }

  private static MixedFactors tooLong(
      BigFamily family, BigFamily other, int longest, SplittableRandom random) {
    RandomBases bases = new RandomBases(random);
    int m =
        random.nextBoolean() ? (int) bases.logUniform(3000, LONG) : random.nextInt(LONG, longest);
    int n = m < LONG ? LONG * LONG / m : (int) bases.logUniform(1, 20_000);
    return of(family, n, other, m, random);
  }

  boolean hasSmallJacobiParameters() {
    return Stream.of(family, other)
        .allMatch(
            basis ->
                basis.kind() == BigFamily.Kind.JACOBI
                    && Math.max(basis.first(), basis.second()) <= 2);
  }

  int productSize() {
    return f.length + g.length - 1;
  }

  Polynomial product() {
    return Polynomial.of(family.basis(), f).times(Polynomial.of(other.basis(), g));
  }

  BigProduct exact() {
    return new BigProduct(other, g, family, f);
  }

  @Override
  public String toString() {
    return "%s terms in %s times %s in %s".formatted(f.length, family, g.length, other);
  }
}
