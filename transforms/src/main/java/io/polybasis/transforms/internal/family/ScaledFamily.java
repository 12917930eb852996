package io.polybasis.transforms.internal.family;

import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.math.Interval;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.apache.commons.numbers.core.DD;

/**
 * A basis as the library sees it: the polynomials scale(k)·pₖ. Two are equal if the same calls made
 * them. It is no record, since a new JVM takes 20 ms over the first equals of one.
 */
public final class ScaledFamily {
  private static final DD MINUS_HALF = DD.of(-0.5);

  /** The Chebyshev polynomials Tₖ, through which all fast evaluation goes. */
  public static final ScaledFamily CHEBYSHEV =
      new ScaledFamily(
          "chebyshev",
          new Jacobi(MINUS_HALF, MINUS_HALF),
          GammaSequence.linear(DD.ZERO).over(Jacobi.overGegenbauer(MINUS_HALF)));

  public static final ScaledFamily MONOMIALS =
      new ScaledFamily("monomial", new Monomials(), GammaSequence.ONE);

  private final String name;
  private final double[] parameters;
  private final boolean orthonormal;
  private final Family family;
  private final GammaSequence scale;

  /** The family's, which every new series asks for. */
  private final int size;

  /** The name and the parameters must determine the scale, and the family unless it ends. */
  public ScaledFamily(String name, Family family, GammaSequence scale, double... parameters) {
    this(name, parameters, false, family, scale);
  }

  private ScaledFamily(
      String name, double[] parameters, boolean orthonormal, Family family, GammaSequence scale) {
    this.name = name;
    this.parameters = parameters;
    this.orthonormal = orthonormal;
    this.family = family;
    this.scale = scale;
    size = family.size();
  }

  public Family family() {
    return family;
  }

  public GammaSequence scale() {
    return scale;
  }

  public double[] parameters() {
    return parameters.clone();
  }

  /** How many polynomials there are, if they end. */
  public int size() {
    return size;
  }

  /** Whether they do. */
  public boolean ends() {
    return size < Integer.MAX_VALUE;
  }

  /** Refuses more terms than there are polynomials. */
  public void requireTerms(int terms) {
    if (terms > size) {
      throw new IllegalArgumentException(
          "degree %s is beyond %s, whose %s polynomials end at degree %s; make the basis with a larger n"
              .formatted(terms - 1, this, size, size - 1));
    }
  }

  public boolean isOrthonormal() {
    return orthonormal;
  }

  /** These polynomials with unit norm under their weight, and the same signs. */
  public ScaledFamily orthonormal() {
    Family known = family.withKnownNorms();
    if (known.squaredNorms().isEmpty()) {
      throw new IllegalArgumentException(
          "the monomials are orthogonal under no weight, so they have no orthonormal form");
    }
    return new ScaledFamily(name, parameters, true, known, scale.signs().over(norms(known)));
  }

  /** These polynomials on one interval, as functions of the variable of another. */
  public ScaledFamily substituted(Interval from, Interval to) {
    return new ScaledFamily(
        this + " from " + from + " to " + to, new Substituted(family, from, to), scale);
  }

  /** For a family that has {@link Family#squaredNorms}. */
  public GammaSequence norms() {
    return scale.times(norms(family));
  }

  private static GammaSequence norms(Family family) {
    return family.squaredNorms().orElseThrow().times(family.mass().orElseThrow()).sqrt();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ScaledFamily that
        && name.equals(that.name)
        && Arrays.equals(parameters, that.parameters)
        && orthonormal == that.orthonormal
        && (!ends() || family.equals(that.family));
  }

  @Override
  public int hashCode() {
    return 31 * (31 * name.hashCode() + Arrays.hashCode(parameters))
        + (ends() ? family.hashCode() : Boolean.hashCode(orthonormal));
  }

  @Override
  public String toString() {
    String arguments =
        Arrays.stream(parameters)
            .mapToObj(Double::toString)
            .collect(Collectors.joining(", ", "(", ")"));
    return name
        + (parameters.length == 0 ? "" : arguments)
        + (orthonormal && !ends() ? ".orthonormal" : "");
  }
}
