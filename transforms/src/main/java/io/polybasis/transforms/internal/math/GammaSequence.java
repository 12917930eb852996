package io.polybasis.transforms.internal.math;

import io.polybasis.transforms.internal.precision.CompensatedVector;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.core.DD;

/**
 * A sequence s(k) = s(1) · Π (Γ(k + a)/Γ(1 + a))^p for k ≥ 1, with each a > −1 and each p a
 * multiple of ½, and possibly of alternating sign. Every diagonal and symbol of a conversion is
 * one.
 *
 * <p>s(0) stands apart because that is where the formulas have their removable poles. Products are
 * formed symbolically, so that whatever cancels costs neither time nor accuracy.
 */
public final class GammaSequence {
  /** Not a lambda, like all else on the way to a first result: a new JVM takes long over each. */
  private static final Comparator<DD> ASCENDING =
      new Comparator<>() {
        @Override
        public int compare(DD a, DD b) {
          return a.hi() != b.hi()
              ? Double.compare(a.hi(), b.hi())
              : Double.compare(a.lo() + 0.0, b.lo() + 0.0);
        }
      };

  public static final GammaSequence ONE =
      new GammaSequence(ScaledDoubleDouble.ONE, ScaledDoubleDouble.ONE, Map.of(), false);

  /** The sequence (−1)^k. */
  public static final GammaSequence SIGNS =
      new GammaSequence(ScaledDoubleDouble.ONE, ScaledDoubleDouble.ONE, Map.of(), true);

  /** Γ(k + a)/Γ(k + b), or its square root. */
  record Factor(DD a, DD b, boolean root) {}

  private final ScaledDoubleDouble first;
  private final ScaledDoubleDouble second;

  /** 2p for each a. */
  private final Map<DD, Integer> halfPowers;

  private final boolean alternating;

  private GammaSequence(
      ScaledDoubleDouble first,
      ScaledDoubleDouble second,
      Map<DD, Integer> halfPowers,
      boolean alternating) {
    this.first = first;
    this.second = second;
    this.halfPowers = halfPowers;
    this.alternating = alternating;
  }

  /** Γ(k + a)/Γ(k + b), scaled to 1 at k = 1, and 1 at k = 0. */
  public static GammaSequence ratio(DD a, DD b) {
    return new GammaSequence(
        ScaledDoubleDouble.ONE, ScaledDoubleDouble.ONE, sum(Map.of(a, 2), Map.of(b, -2)), false);
  }

  /** (k + c)/(1 + c), and 1 at k = 0. */
  public static GammaSequence linear(DD c) {
    return ratio(c.add(1), c);
  }

  /** This sequence scaled so that s(1) is as given, and with s(0) replaced. */
  public GammaSequence starting(DD atZero, DD atOne) {
    return new GammaSequence(
        ScaledDoubleDouble.of(atZero), ScaledDoubleDouble.of(atOne), halfPowers, alternating);
  }

  public GammaSequence times(ScaledDoubleDouble constant) {
    return new GammaSequence(
        first.times(constant), second.times(constant), halfPowers, alternating);
  }

  public GammaSequence times(GammaSequence other) {
    return new GammaSequence(
        first.times(other.first),
        second.times(other.second),
        sum(halfPowers, other.halfPowers),
        alternating ^ other.alternating);
  }

  public GammaSequence over(GammaSequence other) {
    return times(other.reciprocal());
  }

  public GammaSequence reciprocal() {
    return new GammaSequence(first.reciprocal(), second.reciprocal(), raised(-1), alternating);
  }

  /** The square root of a positive sequence that has only whole powers. */
  public GammaSequence sqrt() {
    return new GammaSequence(first.sqrt(), second.sqrt(), raised(0.5), false);
  }

  /** ±1 with the signs of this sequence. */
  public GammaSequence signs() {
    return new GammaSequence(first.signum(), second.signum(), Map.of(), alternating);
  }

  private Map<DD, Integer> raised(double power) {
    Map<DD, Integer> result = sum(halfPowers, Map.of());
    for (Map.Entry<DD, Integer> gamma : result.entrySet()) {
      gamma.setValue((int) (gamma.getValue() * power));
    }
    return result;
  }

  private static Map<DD, Integer> sum(Map<DD, Integer> some, Map<DD, Integer> more) {
    Map<DD, Integer> result = new TreeMap<>(ASCENDING);
    result.putAll(some);
    for (Map.Entry<DD, Integer> gamma : more.entrySet()) {
      int halves = result.getOrDefault(gamma.getKey(), 0) + gamma.getValue();
      if (halves == 0) {
        result.remove(gamma.getKey());
      } else {
        result.put(gamma.getKey(), halves);
      }
    }
    return result;
  }

  public boolean isOne() {
    return halfPowers.isEmpty() && !alternating && first.isOne() && second.isOne();
  }

  /** The first values in double-double, by a running product. A {@link Tabulation} is faster. */
  public CompensatedVector precise(int size) {
    CompensatedVector values = new CompensatedVector(size);
    List<Factor> factors = factors();
    ScaledDoubleDouble value = second;
    for (int k = 0; k < size; k++) {
      values.set(k, k == 0 ? first : alternating && k % 2 == 1 ? value.times(DD.of(-1)) : value);
      for (int f = 0; k > 0 && f < factors.size(); f++) {
        Factor factor = factors.get(f);
        DD growth = factor.a.add(k).divide(factor.b.add(k));
        value = value.times(factor.root ? growth.sqrt() : growth);
      }
    }
    return values;
  }

  /** The first values, whatever their range. */
  public ExtendedVector extended(int size) {
    return new Tabulation(this, size).extended(size);
  }

  /** An estimate of log₂|s(k)|, good to a small fraction, from Stirling's formula. */
  public IntToDoubleFunction log2() {
    double[] shifts = new double[halfPowers.size()];
    double[] powers = new double[shifts.length];
    int m = 0;
    for (Map.Entry<DD, Integer> gamma : halfPowers.entrySet()) {
      shifts[m] = gamma.getKey().add(1).hi();
      powers[m++] = gamma.getValue() / Math.log(4);
    }
    double constant = second.log2() - logGammas(shifts, powers, 0);
    return new IntToDoubleFunction() {
      @Override
      public double applyAsDouble(int k) {
        return k == 0 ? first.log2() : constant + logGammas(shifts, powers, k - 1);
      }
    };
  }

  /** Σ powers[m] · ln Γ(x + shifts[m]), up to a constant. */
  private static double logGammas(double[] shifts, double[] powers, int x) {
    double sum = 0;
    for (int m = 0; m < shifts.length; m++) {
      double z = x + shifts[m];
      sum += powers[m] * (z < 2 ? stirling(z + 1) - Math.log(z) : stirling(z));
    }
    return sum;
  }

  private static double stirling(double z) {
    return (z - 0.5) * Math.log(z) - z + 1 / (12 * z);
  }

  /** log₂|s(1)/s(0)|. */
  public double log2FirstGrowth() {
    return second.log2() - first.log2();
  }

  ScaledDoubleDouble first() {
    return first;
  }

  /** s(1), but for the alternation. */
  ScaledDoubleDouble second() {
    return second;
  }

  boolean alternating() {
    return alternating;
  }

  /** The gammas paired in ascending order, which makes each ratio vary as slowly as it can. */
  List<Factor> factors() {
    List<DD> above = new ArrayList<>();
    List<DD> below = new ArrayList<>();
    for (Map.Entry<DD, Integer> gamma : halfPowers.entrySet()) {
      for (int k = 0; k < Math.abs(gamma.getValue()); k++) {
        (gamma.getValue() > 0 ? above : below).add(gamma.getKey());
      }
    }
    List<Factor> factors = new ArrayList<>();
    for (int k = 0; k < above.size(); k++) {
      Factor root = new Factor(above.get(k), below.get(k), true);
      int last = factors.size() - 1;
      if (last >= 0
          && factors.get(last).root
          && root.a.equals(factors.get(last).a)
          && root.b.equals(factors.get(last).b)) {
        factors.set(last, new Factor(root.a, root.b, false));
      } else {
        factors.add(root);
      }
    }
    return factors;
  }
}
