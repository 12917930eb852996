package io.polybasis.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The product of two series, by their recurrences in hundreds of bits. */
final class BigProduct {
  private final BigFamily family;
  private final BigFamily familyOfF;
  private final double[] f;
  private final double[] g;
  private final int size;
  private final int bits;
  private final List<BigFamily.Terms> terms;
  private final BigFloat[] scales;

  BigProduct(BigFamily family, double[] f, double[] g) {
    this(family, f, family, g);
  }

  /**
   * The product is in the basis of g. {@link #firstCoefficients} needs that of f to be the same.
   */
  BigProduct(BigFamily familyOfF, double[] f, BigFamily family, double[] g) {
    this.family = family;
    this.familyOfF = familyOfF;
    this.f = f;
    this.g = g;
    size = f.length + g.length - 1;
    bits = 200 + Math.max(lostBits(family, f.length), lostBits(familyOfF, f.length));
    terms = family.terms(size, bits);
    scales = family.scales(size, bits);
  }

  /** Larger parameters and unbounded domains cancel more, and a tiny λ does by its own size. */
  private static int lostBits(BigFamily family, int steps) {
    double parameter = Math.max(0, Math.max(family.first(), family.second()));
    return (int) Math.min(16 * Math.min(steps, 300), 20 * parameter)
        + (family.isBounded() ? 0 : 4 * Math.min(steps, 300))
        + (family.kind() == BigFamily.Kind.ULTRASPHERICAL && Math.abs(family.first()) < 1e-9
            ? 2100
            : 0);
  }

  /** The series pₖ g for k = 0, 1, … in turn, each from the two before it, and without scales. */
  private final class Multiples {
    BigFloat[] current = BigSeries.zeros(size + 1, bits);
    private BigFloat[] previous = current.clone();
    private final List<BigFamily.Terms> steps = familyOfF.terms(f.length, bits);
    private final BigFloat[] reciprocals = new BigFloat[size];
    private final int from;
    private final int to;
    private int degree;

    /** Only the terms in [from, to) are right: each step reaches one term further. */
    Multiples(int from, int to) {
      this.from = Math.max(0, from - f.length);
      this.to = to + f.length;
      for (int i = this.from; i < Math.min(g.length, this.to); i++) {
        current[i] = scales[i].times(g[i]);
      }
      for (int i = this.from; i < Math.min(size, this.to); i++) {
        reciprocals[i] = BigFloat.of(1, bits).over(terms.get(i).a());
      }
    }

    void advance() {
      BigFamily.Terms step = steps.get(degree);
      BigFloat[] next = BigSeries.zeros(size + 1, bits);
      for (int i = from; i < Math.min(g.length + degree, to); i++) {
        // x pᵢ = (pᵢ₊₁ − b pᵢ + c pᵢ₋₁)/a.
        BigFamily.Terms own = terms.get(i);
        BigFloat raised = current[i].times(step.a()).times(reciprocals[i]);
        next[i + 1] = raised;
        next[i] =
            next[i]
                .plus(step.b().times(current[i]))
                .minus(own.b().times(raised))
                .minus(step.c().times(previous[i]));
        if (i > 0) {
          next[i - 1] = next[i - 1].plus(own.c().times(raised));
        }
      }
      previous = current;
      current = next;
      degree++;
    }
  }

  /** Σ f[k]·(pₖ g). */
  double[] coefficients() {
    return coefficients(0, size);
  }

  /** Those in [from, to), in a time that hardly depends on the length of g. */
  double[] coefficients(int from, int to) {
    BigFloat[] sum = BigSeries.zeros(size, bits);
    BigFloat[] scalesOfF = familyOfF.scales(f.length, bits);
    Multiples multiples = new Multiples(from, to);
    for (int k = 0; k < f.length; k++, multiples.advance()) {
      BigFloat factor = scalesOfF[k].times(f[k]);
      for (int i = from; i < Math.min(g.length + k, to); i++) {
        sum[i] = sum[i].plus(multiples.current[i].times(factor));
      }
    }
    return IntStream.range(from, to).mapToDouble(i -> sum[i].over(scales[i]).toDouble()).toArray();
  }

  /** ⟨f, pₖ g⟩/⟨pₖ, pₖ⟩ for k &lt; count, in O(n) time each. */
  double[] firstCoefficients(int count) {
    BigFloat[] squaredNorms = new BigFloat[f.length];
    squaredNorms[0] = BigFloat.of(1, bits);
    for (int i = 1; i < f.length; i++) {
      BigFamily.Terms own = terms.get(i);
      squaredNorms[i] =
          squaredNorms[i - 1].times(terms.get(i - 1).a()).times(own.c()).over(own.a());
    }
    double[] first = new double[count];
    Multiples multiples = new Multiples(0, size);
    for (int k = 0; k < count; k++, multiples.advance()) {
      BigFloat sum = BigFloat.of(0, bits);
      for (int i = 0; i < f.length; i++) {
        sum = sum.plus(multiples.current[i].times(scales[i]).times(f[i]).times(squaredNorms[i]));
      }
      first[k] = sum.over(squaredNorms[k]).over(scales[k]).toDouble();
    }
    return first;
  }

  /** The error in each of these coefficients that, with random signs, explains their value at x. */
  double typicalErrorAt(double x, double[] found) {
    BigFloat[] p = family.values(size, BigFloat.of(x, bits));
    BigFloat miss = sum(found, p).minus(familyOfF.sum(f, BigFloat.of(x, bits)).times(sum(g, p)));
    BigFloat square =
        Arrays.stream(p).map(value -> value.times(value)).reduce(BigFloat::plus).orElseThrow();
    return miss.abs().over(square.sqrt()).toDouble();
  }

  private static BigFloat sum(double[] c, BigFloat[] p) {
    return IntStream.range(0, c.length)
        .mapToObj(k -> p[k].times(c[k]))
        .reduce(BigFloat::plus)
        .orElseThrow();
  }
}
