package io.polybasis.transforms.sphere;

import io.polybasis.transforms.internal.harmonics.LegendreStage;
import io.polybasis.transforms.internal.harmonics.Packing;
import io.polybasis.transforms.internal.kernel.KernelChoice;
import io.polybasis.transforms.internal.run.Arguments;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/**
 * A real field on the sphere, as its spherical harmonic coefficients up to a degree L. Immutable.
 *
 * <p>A <i>packed</i> array has (L + 1)(L + 2) entries, a pair for each (l, m). Order m = 0 comes
 * first, with l from m to L, then m = 1, and so on, as in healpy and GRIB. A {@link Convention}
 * says what a pair means.
 */
public final class Harmonics {
  /**
   * An imaginary part at m = 0 up to this share of the largest coefficient is taken for rounding.
   */
  private static final double ROUNDING = 1e-12;

  private final int maxDegree;

  /** In the orthonormal convention. */
  final double[] packed;

  Harmonics(int maxDegree, double[] packed) {
    this.maxDegree = maxDegree;
    this.packed = packed;
  }

  /**
   * Copies a field from its packed coefficients.
   *
   * @param convention what they mean
   * @param maxDegree L, at most 8,191
   * @param packed the pairs, each number at most 1e250 in size
   * @return the field
   * @throws IllegalArgumentException if the length is wrong, an entry is not finite, or the second
   *     number of a pair with m = 0 is over 1e-12 of the largest entry
   */
  public static Harmonics of(Convention convention, int maxDegree, double[] packed) {
    Objects.requireNonNull(convention, "convention");
    Checks.requireDegree(maxDegree);
    int length = Packing.length(maxDegree);
    Arguments.requireLength("packed, with a pair for each (l, m),", packed, length);
    Checks.requireValues("packed", packed, length);
    double[] own = new double[packed.length];
    double largest = 0;
    for (int m = 0, at = 0; m <= maxDegree; m++) {
      for (int l = m; l <= maxDegree; l++, at += 2) {
        double factor = convention.factor(l, m);
        own[at] = factor * packed[at];
        own[at + 1] = m == 0 ? 0 : convention.secondSign() * factor * packed[at + 1];
        largest = Math.max(largest, Math.max(Math.abs(packed[at]), Math.abs(packed[at + 1])));
      }
    }
    for (int l = 0; l <= maxDegree; l++) {
      if (Math.abs(packed[2 * l + 1]) > ROUNDING * largest) {
        throw new IllegalArgumentException(
            "a real field has no imaginary or sine part at m = 0, but that of l = "
                + l
                + " is "
                + packed[2 * l + 1]
                + " (a packed array has all of m = 0 first)");
      }
    }
    return new Harmonics(maxDegree, own);
  }

  /**
   * Starts a field that is set one coefficient at a time, as from the lines of a model's file.
   *
   * @param convention what the coefficients mean
   * @param maxDegree L, at most 8,191
   * @return a builder in which they are all 0
   */
  public static Builder builder(Convention convention, int maxDegree) {
    return new Builder(convention, maxDegree);
  }

  /** {@return the largest degree L} */
  public int maxDegree() {
    return maxDegree;
  }

  /**
   * {@return a new packed array of all the coefficients}
   *
   * @param convention what they are to mean
   */
  public double[] coefficients(Convention convention) {
    Objects.requireNonNull(convention, "convention");
    double[] converted = new double[packed.length];
    for (int m = 0, at = 0; m <= maxDegree; m++) {
      for (int l = m; l <= maxDegree; l++, at += 2) {
        convert(convention, l, m, converted, at);
      }
    }
    return converted;
  }

  /**
   * {@return one pair: the real and imaginary parts, or the cosine's and the sine's coefficients}
   *
   * @param convention what it is to mean
   * @param l the degree, at most L
   * @param m the order, from 0 to l
   */
  public double[] coefficient(Convention convention, int l, int m) {
    Objects.requireNonNull(convention, "convention");
    requireTerm(maxDegree, l, m);
    double[] pair = new double[2];
    convert(convention, l, m, pair, 0);
    return pair;
  }

  private static void requireTerm(int maxDegree, int l, int m) {
    Checks.requireInRange("l", l, 0, maxDegree);
    Checks.requireInRange("m", m, 0, l);
  }

  /** Adding zero turns a −0 into 0. */
  private void convert(Convention convention, int l, int m, double[] into, int to) {
    int from = Packing.index(maxDegree, l, m);
    double factor = convention.factor(l, m);
    into[to] = packed[from] / factor + 0.0;
    into[to + 1] = convention.secondSign() * packed[from + 1] / factor + 0.0;
  }

  /**
   * Evaluates the field at one point, in O(L²) time. For a grid, use a {@link SpherePlan}.
   *
   * @param theta the colatitude, in [0, π]
   * @param phi the longitude
   * @return the value
   */
  public double at(double theta, double phi) {
    if (!(theta >= 0 && theta <= Math.PI)) {
      throw new IllegalArgumentException(
          "theta must be a colatitude in [0, pi] radians, but is " + theta);
    }
    Arguments.requireFinite("phi", phi);
    KernelChoice.requireValid();
    return LegendreStage.valueAt(packed, maxDegree, theta, Math.IEEEremainder(phi, 2 * Math.PI));
  }

  /**
   * Computes Cₗ = Σ|aₗₘ|²/(2l + 1) over −l ≤ m ≤ l, for the orthonormal coefficients, as healpy's
   * {@code alm2cl} does. Degree l then adds (2l + 1)Cₗ/4π to the field's mean square.
   *
   * @return Cₗ for l from 0 to L
   */
  public double[] powerSpectrum() {
    double[] power = new double[maxDegree + 1];
    for (int m = 0, at = 0; m <= maxDegree; m++) {
      for (int l = m; l <= maxDegree; l++, at += 2) {
        power[l] += (m == 0 ? 1 : 2) * (packed[at] * packed[at] + packed[at + 1] * packed[at + 1]);
      }
    }
    Arrays.setAll(power, l -> power[l] / (2 * l + 1));
    return power;
  }

  /**
   * {@return the field without its terms above a degree}
   *
   * @param degree the new L; a higher one than this field's adds zeros
   */
  public Harmonics truncated(int degree) {
    Checks.requireInRange("degree", degree, 0, Packing.MAX_DEGREE);
    return new Harmonics(degree, Packing.resized(packed, maxDegree, degree));
  }

  /**
   * Multiplies each coefficient by a function of its degree. That smooths a field, or with −l(l +
   * 1) takes its Laplacian.
   *
   * @param factor the function, called once for each l from 0 to L
   * @return the new field
   * @throws IllegalArgumentException if a factor is not finite, or a product is over 1e250 in size
   */
  public Harmonics scaled(IntToDoubleFunction factor) {
    Objects.requireNonNull(factor, "factor");
    double[] scaled =
        Packing.scaled(
            packed,
            maxDegree,
            l -> {
              double value = factor.applyAsDouble(l);
              Arguments.requireFinite("factor(" + l + ")", value);
              return value;
            });
    Checks.requireValues("the scaled coefficients", scaled, scaled.length);
    return new Harmonics(maxDegree, scaled);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Harmonics that
        && Arrays.equals(
            coefficients(Convention.ORTHONORMAL), that.coefficients(Convention.ORTHONORMAL));
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(coefficients(Convention.ORTHONORMAL));
  }

  @Override
  public String toString() {
    return "Harmonics[degree " + maxDegree + "]";
  }

  /** Collects a field's coefficients. It is not safe to share between threads. */
  public static final class Builder {
    private final Convention convention;
    private final int maxDegree;
    private final double[] packed;

    private Builder(Convention convention, int maxDegree) {
      this.convention = Objects.requireNonNull(convention, "convention");
      Checks.requireDegree(maxDegree);
      this.maxDegree = maxDegree;
      packed = new double[Packing.length(maxDegree)];
    }

    /**
     * Sets one pair.
     *
     * @param l the degree, at most L
     * @param m the order, from 0 to l
     * @param first the real part, or the cosine's coefficient
     * @param second the imaginary part, or the sine's coefficient; 0 if m is
     * @return this builder
     */
    public Builder set(int l, int m, double first, double second) {
      requireTerm(maxDegree, l, m);
      Checks.requireValue("first", first);
      Checks.requireValue("second", second);
      packed[Packing.index(maxDegree, l, m)] = first;
      packed[Packing.index(maxDegree, l, m) + 1] = second;
      return this;
    }

    /** {@return the field as it stands, checked as by {@link Harmonics#of}} */
    public Harmonics build() {
      return of(convention, maxDegree, packed);
    }
  }
}
