package io.polybasis.accuracy;

import io.polybasis.transforms.Basis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.core.DD;

/**
 * A basis of the library with any accepted parameters, beside its three-term recurrence from DLMF
 * 18.9 in any precision.
 *
 * @param first α, or λ
 * @param second β, for a Jacobi or Chebyshev basis
 */
record BigFamily(Kind kind, double first, double second, boolean isOrthonormal) {
  enum Kind {
    JACOBI,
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
          case JACOBI, CHEBYSHEV ->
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
            case JACOBI -> jacobiTerms(k, p, BigFloat.of(second, bits));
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

  /** The integral of the weight, to a few ulp of a double. */
  BigFloat mass(int bits) {
    if (kind == Kind.HERMITE || kind == Kind.HERMITE_E) {
      return BigFloat.of(kind == Kind.HERMITE ? Math.PI : 2 * Math.PI, bits).sqrt();
    }
    BigFloat p = BigFloat.of(first, bits);
    if (kind == Kind.LAGUERRE) {
      return gamma(p.plus(1));
    }
    BigFloat a = p.plus(kind == Kind.ULTRASPHERICAL ? 0.5 : 1);
    BigFloat b = kind == Kind.ULTRASPHERICAL ? a : BigFloat.of(second, bits).plus(1);
    BigFloat power = a.plus(b).plus(-1);
    int whole = (int) power.toDouble();
    return gamma(a)
        .times(gamma(b))
        .over(gamma(a.plus(b)))
        .scalb(whole)
        .times(Math.pow(2, power.plus(-whole).toDouble()));
  }

  private static BigFloat gamma(BigFloat x) {
    int whole = (int) x.toDouble();
    // Γ(x) = Γ(f + 1) · (f + 1) ⋯ (x − 1) for the fraction f.
    BigFloat start = x.plus(1 - whole);
    DD value = Family.gamma(DD.ofSum(start.toDouble(), start.plus(-start.toDouble()).toDouble()));
    BigFloat product = BigFloat.of(value.hi(), x.bits()).plus(value.lo());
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
