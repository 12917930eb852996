package io.polybasis.accuracy.internal;

import io.polybasis.transforms.Basis;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.apache.commons.numbers.core.DD;

/**
 * A basis of the library, beside its three-term recurrence from DLMF 18.9. The recurrence and the
 * weight's mass are all that the references know of it.
 *
 * @param first p₀
 * @param terms the recurrence's coefficients at each degree
 * @param mass the integral of the weight
 */
public record Family(Basis basis, DD first, IntFunction<Terms> terms, Supplier<DD> mass) {
  /** pₖ₊₁ = (ax + b) pₖ − c pₖ₋₁. */
  public record Terms(DD a, DD b, DD c) {}

  public static Family chebyshev() {
    return chebyshev(Basis.chebyshev(), 1, 0, Math.PI);
  }

  public static Family chebyshevU() {
    return chebyshev(Basis.chebyshevU(), 2, 0, Math.PI / 2);
  }

  public static Family chebyshevV() {
    return chebyshev(Basis.chebyshevV(), 2, -1, Math.PI);
  }

  public static Family chebyshevW() {
    return chebyshev(Basis.chebyshevW(), 2, 1, Math.PI);
  }

  /** The four kinds differ only in p₁ = ax + b. */
  private static Family chebyshev(Basis basis, double a, double b, double mass) {
    return new Family(
        basis,
        DD.ONE,
        k -> new Terms(DD.of(k == 0 ? a : 2), DD.of(k == 0 ? b : 0), DD.ONE),
        () -> DD.of(mass));
  }

  public static Family legendre() {
    Family same = ultraspherical(0.5);
    return new Family(Basis.legendre(), DD.ONE, same.terms, () -> DD.of(2));
  }

  public static Family ultraspherical(double lambda) {
    return new Family(
        Basis.ultraspherical(lambda),
        DD.ONE,
        k ->
            new Terms(
                DD.ofSum(2 * k, 2 * lambda).divide(k + 1),
                DD.ZERO,
                DD.ofSum(k - 1, 2 * lambda).divide(k + 1)),
        () -> jacobiMass(DD.ofSum(lambda, -0.5), DD.ofSum(lambda, -0.5)));
  }

  public static Family jacobi(double alpha, double beta) {
    return new Family(
        Basis.jacobi(alpha, beta),
        DD.ONE,
        k -> jacobiTerms(k, alpha, beta),
        () -> jacobiMass(DD.of(alpha), DD.of(beta)));
  }

  private static Terms jacobiTerms(int k, double alpha, double beta) {
    DD sum = DD.ofSum(alpha, beta);
    DD difference = DD.ofDifference(alpha, beta);
    if (k == 0) {
      return new Terms(sum.add(2).scalb(-1), difference.scalb(-1), DD.ZERO);
    }
    DD s = sum.add(2 * k);
    DD below = sum.add(k + 1).multiply(2 * k + 2).multiply(s);
    return new Terms(
        s.add(1).multiply(s.add(2)).multiply(s).divide(below),
        difference.multiply(sum).multiply(s.add(1)).divide(below),
        DD.ofSum(k, alpha).multiply(DD.ofSum(k, beta)).multiply(s.add(2)).scalb(1).divide(below));
  }

  public static Family laguerre(double alpha) {
    return new Family(
        Basis.laguerre(alpha),
        DD.ONE,
        k ->
            new Terms(
                DD.fromQuotient(-1, k + 1),
                DD.ofSum(2 * k + 1, alpha).divide(k + 1),
                DD.ofSum(k, alpha).divide(k + 1)),
        () -> gamma(DD.ofSum(alpha, 1)));
  }

  /** For parameters up to about 70. The squared norms grow by aₖ cₖ₊₁/aₖ₊₁ at each degree. */
  public Family orthonormal() {
    IntFunction<DD> growth =
        k -> terms.apply(k).a.multiply(terms.apply(k + 1).c).divide(terms.apply(k + 1).a).sqrt();
    return new Family(
        basis.orthonormal(),
        mass.get().sqrt().reciprocal(),
        k -> {
          Terms old = terms.apply(k);
          DD up = growth.apply(k);
          DD c = k == 0 ? DD.ZERO : old.c.divide(up).divide(growth.apply(k - 1));
          return new Terms(old.a.divide(up), old.b.divide(up), c);
        },
        mass);
  }

  private static DD jacobiMass(DD alpha, DD beta) {
    DD sum = alpha.add(beta).add(1);
    return powerOfTwo(sum)
        .multiply(gamma(alpha.add(1)))
        .multiply(gamma(beta.add(1)))
        .divide(gamma(sum.add(1)));
  }

  private static DD powerOfTwo(DD x) {
    return DD.of(Math.pow(2, x.hi())).multiply(DD.ofSum(1, x.lo() * Math.log(2)));
  }

  /** The series of the incomplete gamma function γ(x, 256), which misses Γ(x) by under 1e-30. */
  private static DD gamma(DD x) {
    DD term = x.reciprocal();
    DD sum = term;
    for (int k = 1; k < 600; k++) {
      term = term.multiply(256).divide(x.add(k));
      sum = sum.add(term);
    }
    return sum.multiply(Math.exp(-256)).multiply(powerOfTwo(x.scalb(3)));
  }

  @Override
  public String toString() {
    return basis.toString();
  }
}
