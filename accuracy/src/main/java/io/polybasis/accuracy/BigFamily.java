package io.polybasis.accuracy;

import io.polybasis.transforms.Basis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A basis of the library with any accepted parameters, beside its three-term recurrence from DLMF
 * 18.9 in any precision.
 *
 * @param first α, or λ
 * @param second β, for a Jacobi or Chebyshev basis
 */
record BigFamily(Kind kind, double first, double second, boolean isOrthonormal) {
  private static final int MASS_BITS = 192;
  private static final BigFloat LOG_2 = BigFloat.of(2, MASS_BITS).log();

  enum Kind {
    JACOBI,
    LEGENDRE,
    /** The four kinds, by their α and β of ±½. */
    CHEBYSHEV,
    ULTRASPHERICAL,
    LAGUERRE,
    HERMITE,
    HERMITE_E,
    MONOMIAL
  }

  /** pₖ₊₁ = (ax + b) pₖ − c pₖ₋₁. */
  record Terms(BigFloat a, BigFloat b, BigFloat c) {}

  static BigFamily jacobi(double alpha, double beta) {
    return new BigFamily(Kind.JACOBI, alpha, beta, false);
  }

  static BigFamily chebyshev() {
    return new BigFamily(Kind.CHEBYSHEV, -0.5, -0.5, false);
  }

  static BigFamily ultraspherical(double lambda) {
    return new BigFamily(Kind.ULTRASPHERICAL, lambda, 0, false);
  }

  static BigFamily laguerre(double alpha) {
    return new BigFamily(Kind.LAGUERRE, alpha, 0, false);
  }

  static BigFamily of(Kind kind) {
    return new BigFamily(kind, 0, 0, false);
  }

  static BigFamily of(Basis basis) {
    double[] p = basis.parameters();
    Stream<BigFamily> candidates =
        switch (p.length) {
          case 2 -> Stream.of(jacobi(p[0], p[1]));
          // A parameter that suits only one of these would be refused by the other.
          case 1 ->
              Stream.of(
                  basis.toString().contains("laguerre") ? laguerre(p[0]) : ultraspherical(p[0]));
          default ->
              Stream.of(
                  chebyshev(),
                  new BigFamily(Kind.CHEBYSHEV, 0.5, 0.5, false),
                  new BigFamily(Kind.CHEBYSHEV, -0.5, 0.5, false),
                  new BigFamily(Kind.CHEBYSHEV, 0.5, -0.5, false),
                  of(Kind.LEGENDRE),
                  of(Kind.HERMITE),
                  of(Kind.HERMITE_E),
                  of(Kind.MONOMIAL));
        };
    return candidates
        .filter(family -> !basis.isOrthonormal() || family.kind != Kind.MONOMIAL)
        .map(family -> basis.isOrthonormal() ? family.orthonormal() : family)
        .filter(family -> family.basis().equals(basis))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no reference for " + basis));
  }

  boolean isBounded() {
    return kind != Kind.LAGUERRE && kind != Kind.HERMITE && kind != Kind.HERMITE_E;
  }

  /** The nearest point of the domain. */
  double clamped(double x) {
    return isBounded() ? Math.max(-1, Math.min(1, x)) : kind == Kind.LAGUERRE ? Math.max(0, x) : x;
  }

  /** The weight at a point inside the domain. */
  BigFloat weight(BigFloat x) {
    BigFloat p = BigFloat.of(first, x.bits());
    BigFloat logarithm =
        switch (kind) {
          case JACOBI, LEGENDRE, CHEBYSHEV ->
              x.negate().plus(1).log().times(p).plus(x.plus(1).log().times(second));
          case ULTRASPHERICAL -> x.times(x).negate().plus(1).log().times(p.plus(-0.5));
          case LAGUERRE -> x.log().times(p).minus(x);
          case HERMITE -> x.times(x).negate();
          case HERMITE_E -> x.times(x).negate().scalb(-1);
          case MONOMIAL -> throw new IllegalStateException("no weight");
        };
    return logarithm.exp();
  }

  /** The first polynomials at a point. */
  BigFloat[] values(int count, BigFloat x) {
    return polynomials(count, x.bits()).apply(x);
  }

  /** The same for several points, since the terms and scales cost far more than the recurrence. */
  Function<BigFloat, BigFloat[]> polynomials(int count, int bits) {
    BigFloat[] scales = scales(count, bits);
    List<Terms> terms = terms(count, bits);
    return x -> {
      BigFloat[] values = new BigFloat[count];
      BigFloat current = BigFloat.of(1, bits);
      BigFloat previous = current.times(0);
      for (int k = 0; k < count; k++) {
        values[k] = scales[k].times(current);
        Terms t = terms.get(k);
        BigFloat next = t.a.times(x).plus(t.b).times(current).minus(t.c.times(previous));
        previous = current;
        current = next;
      }
      return values;
    };
  }

  /** Σ c[k]·pₖ(x). */
  BigFloat sum(double[] c, BigFloat x) {
    return Arrays.stream(termsAt(c, x)).reduce(BigFloat::plus).orElseThrow();
  }

  /** Σ|c[k]·pₖ(x)|. */
  BigFloat sumOfMagnitudes(double[] c, BigFloat x) {
    return Arrays.stream(termsAt(c, x)).map(BigFloat::abs).reduce(BigFloat::plus).orElseThrow();
  }

  private BigFloat[] termsAt(double[] c, BigFloat x) {
    BigFloat[] values = values(c.length, x);
    Arrays.setAll(values, k -> values[k].times(c[k]));
    return values;
  }

  BigFamily orthonormal() {
    return new BigFamily(kind, first, second, true);
  }

  Basis basis() {
    Basis basis =
        switch (kind) {
          case JACOBI -> Basis.jacobi(first, second);
          case LEGENDRE -> Basis.legendre();
          case CHEBYSHEV ->
              first < 0
                  ? (second < 0 ? Basis.chebyshev() : Basis.chebyshevV())
                  : (second < 0 ? Basis.chebyshevW() : Basis.chebyshevU());
          case ULTRASPHERICAL -> Basis.ultraspherical(first);
          case LAGUERRE -> Basis.laguerre(first);
          case HERMITE -> Basis.hermite();
          case HERMITE_E -> Basis.hermiteE();
          case MONOMIAL -> Basis.monomial();
        };
    return isOrthonormal ? basis.orthonormal() : basis;
  }

  /** The terms for k < count, before any normalisation. */
  List<Terms> terms(int count, int bits) {
    List<Terms> terms = new ArrayList<>();
    BigFloat p = BigFloat.of(first, bits);
    BigFloat zero = BigFloat.of(0, bits);
    for (int k = 0; k < count; k++) {
      terms.add(
          switch (kind) {
            case JACOBI, LEGENDRE -> jacobiTerms(k, p, BigFloat.of(second, bits));
            case CHEBYSHEV ->
                new Terms(
                    zero.plus(k == 0 && first + second < 0 ? 1 : 2),
                    zero.plus(k == 0 ? first - second : 0),
                    zero.plus(1));
            case ULTRASPHERICAL ->
                new Terms(p.plus(k).times(2).over(k + 1), zero, p.times(2).plus(k - 1).over(k + 1));
            case LAGUERRE ->
                new Terms(
                    zero.plus(-1).over(k + 1),
                    p.plus(2 * k + 1).over(k + 1),
                    p.plus(k).over(k + 1));
            case HERMITE -> new Terms(zero.plus(2), zero, zero.plus(2 * k));
            case HERMITE_E -> new Terms(zero.plus(1), zero, zero.plus(k));
            case MONOMIAL -> new Terms(zero.plus(1), zero, zero);
          });
    }
    return terms;
  }

  private static Terms jacobiTerms(int k, BigFloat alpha, BigFloat beta) {
    BigFloat sum = alpha.plus(beta);
    BigFloat difference = alpha.minus(beta);
    if (k == 0) {
      return new Terms(sum.plus(2).scalb(-1), difference.scalb(-1), sum.times(0));
    }
    BigFloat s = sum.plus(2 * k);
    BigFloat below = sum.plus(k + 1).times(2 * k + 2).times(s);
    return new Terms(
        s.plus(1).times(s.plus(2)).times(s).over(below),
        difference.times(sum).times(s.plus(1)).over(below),
        alpha.plus(k).times(beta.plus(k)).times(s.plus(2)).scalb(1).over(below));
  }

  /** This basis's polynomials over those of the recurrence: 1, or the reciprocals of the norms. */
  BigFloat[] scales(int count, int bits) {
    BigFloat[] scales = new BigFloat[count];
    BigFloat one = BigFloat.of(1, bits);
    List<Terms> terms = isOrthonormal ? terms(count + 1, bits) : List.of();
    BigFloat squaredNorm = isOrthonormal ? mass(bits) : one;
    for (int k = 0; k < count; k++) {
      scales[k] = isOrthonormal ? one.over(squaredNorm.sqrt()) : one;
      if (isOrthonormal) {
        Terms next = terms.get(k + 1);
        squaredNorm = squaredNorm.times(terms.get(k).a).times(next.c).over(next.a);
      }
    }
    return scales;
  }

  /** The integral of the weight, to some 25 digits. */
  BigFloat mass(int bits) {
    BigFloat p = BigFloat.of(first, MASS_BITS);
    BigFloat a = p.plus(kind == Kind.ULTRASPHERICAL ? 0.5 : 1);
    BigFloat b = kind == Kind.ULTRASPHERICAL ? a : BigFloat.of(second, MASS_BITS).plus(1);
    BigFloat half = BigFloat.of(0.5, MASS_BITS);
    BigFloat mass =
        switch (kind) {
          case HERMITE -> gamma(half);
          case HERMITE_E -> gamma(half).over(half.sqrt());
          case LAGUERRE -> gamma(a);
          default ->
              gamma(a).times(gamma(b)).over(gamma(a.plus(b))).times(twoTo(a.plus(b).plus(-1)));
        };
    return new BigFloat(mass.mantissa(), mass.exponent(), bits);
  }

  private static BigFloat twoTo(BigFloat power) {
    return power.times(LOG_2).exp();
  }

  private static BigFloat gamma(BigFloat x) {
    int whole = (int) x.toDouble();
    // Γ(x) = Γ(s) · s ⋯ (x − 1) for s in [1, 2), and the series of γ(s, 64) misses Γ(s) by 1e-26.
    BigFloat s = x.plus(1 - whole);
    BigFloat sum = BigFloat.of(1, MASS_BITS);
    for (int k = 180; k > 0; k--) {
      sum = sum.scalb(6).over(s.plus(k)).plus(1);
    }
    BigFloat product = sum.over(s).times(s.times(6).times(LOG_2).plus(-64).exp());
    for (int k = 1; k < whole; k++) {
      product = product.times(x.plus(-k));
    }
    return whole == 0 ? product.over(x) : product;
  }

  @Override
  public String toString() {
    return basis().toString();
  }
}
