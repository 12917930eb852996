package io.polybasis.transforms.internal.calculus;

import io.polybasis.transforms.internal.family.Primitive;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.precision.CompensatedVector;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.Rounding;
import io.polybasis.transforms.internal.run.Magnitudes;
import io.polybasis.transforms.internal.series.Expansion;
import io.polybasis.transforms.internal.series.RecentTables;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.numbers.core.DD;

/**
 * The formulas of {@link FamilyCalculus} on tables that are kept, and with no exponents. Each
 * result is empty where that would not do.
 *
 * <p>An entry is what doubles compute, with the error of that beside it. The errors show at the end
 * how much has cancelled.
 */
final class PlainCalculus {
  /** The tables take 112 bytes a term. */
  private static final int MAX_SIZE = 1 << 15;

  /** Of the result. With larger errors, their own rounding could matter. */
  private static final double MAX_ERROR = 0x1p-20;

  private static final RecentTables<PlainCalculus> RECENT = new RecentTables<>(PlainCalculus::new);

  /** Three double-doubles for each degree. */
  private static final int STEP = 6;

  /** Of the derivative's entry k: the factors of cₖ₊₁, and of its own next two entries. */
  private final double[] falling;

  /** Of the antiderivative's entry k + 1: the factors of cₖ, cₖ₊₁ and cₖ₊₂. */
  private final double[] rising;

  /** −pₖ₊₁/p₀ at the lower end of the family's domain. */
  private final double[] atEnd;

  /** A sum of products, with the error of its rounding. */
  private static final class Total {
    double value;
    double error;

    void set(double[] factors, int at, double x, double xError) {
      value = factors[at] * x;
      error =
          Rounding.ofProduct(factors[at], x, value) + (factors[at + 1] * x + factors[at] * xError);
    }

    void add(double[] factors, int at, double x, double xError) {
      double product = factors[at] * x;
      double sum = value + product;
      error +=
          (Rounding.ofProduct(factors[at], x, product)
                  + Rounding.ofSum(value, product, sum)
                  + factors[at + 1] * x)
              + factors[at] * xError;
      value = sum;
    }
  }

  private PlainCalculus(ScaledFamily basis, int size) {
    IntFunction<Primitive> primitives = basis.family().primitives().orElseThrow();
    CompensatedVector scale = basis.scale().precise(size + 2);
    double end = basis.family().nearerEnd(-1);
    CompensatedVector values =
        basis.family().recurrenceFrom(end).atEnd().times(basis.scale()).precise(size + 1);
    falling = new double[STEP * size];
    rising = new double[STEP * size];
    atEnd = new double[2 * size];
    Primitive first = primitives.apply(0);
    Primitive second = primitives.apply(1);
    for (int k = 0; k < size; k++) {
      Primitive third = primitives.apply(k + 2);
      DD above = first.above().multiply(ratio(scale, k, k + 1));
      DD below = third.below().multiply(ratio(scale, k + 2, k + 1));
      DD inverse = above.reciprocal();
      store(rising, STEP * k, above, second.level(), below);
      store(
          falling,
          STEP * k,
          inverse,
          second.level().multiply(inverse).negate(),
          below.multiply(inverse).negate());
      store(atEnd, 2 * k, ratio(values, k + 1, 0).negate());
      first = second;
      second = third;
    }
  }

  private static DD ratio(CompensatedVector x, int i, int j) {
    return DD.ofSum(x.values[i], x.errors[i])
        .divide(DD.ofSum(x.values[j], x.errors[j]))
        .scalb((x.tiers[i] - x.tiers[j]) * ExtendedVector.TIER);
  }

  /** An entry out of range becomes NaN, and so does any result that needs it. */
  private static void store(double[] table, int at, DD... entries) {
    for (int k = 0; k < entries.length; k++) {
      table[at + 2 * k] =
          entries[k].isZero() || Magnitudes.isModest(entries[k].hi())
              ? entries[k].hi()
              : Double.NaN;
      table[at + 2 * k + 1] = entries[k].lo();
    }
  }

  private static boolean suits(Expansion series, double radius) {
    return series.size() <= MAX_SIZE
        && Magnitudes.isModest(radius)
        && Magnitudes.isModest(series.c);
  }

  /** For a series that is not constant. */
  static Optional<Expansion> derivative(Expansion series, double radius) {
    if (!suits(series, radius)) {
      return Optional.empty();
    }
    double[] c = series.c;
    double[] factors = RECENT.of(series.basis, c.length).falling;
    Result result = new Result(c.length - 1, DD.ONE.divide(radius));
    Total total = new Total();
    double next = 0;
    double nextError = 0;
    for (int k = c.length - 2; k >= 0; k--) {
      double last = total.value;
      double lastError = total.error;
      total.set(factors, STEP * k, c[k + 1], 0);
      total.add(factors, STEP * k + 4, next, nextError);
      total.add(factors, STEP * k + 2, last, lastError);
      result.set(k, total);
      next = last;
      nextError = lastError;
    }
    return result.in(series.basis);
  }

  /** The one that is 0 at a start, if that is the lower end of the family's domain. */
  static Optional<Expansion> antiderivative(Expansion series, double radius, double start) {
    if (!suits(series, radius) || start != series.family().nearerEnd(-1)) {
      return Optional.empty();
    }
    double[] c = series.c;
    PlainCalculus tables = RECENT.of(series.basis, c.length);
    Result result = new Result(c.length + 1, DD.of(radius));
    Total total = new Total();
    Total constant = new Total();
    for (int k = 0; k < c.length; k++) {
      total.set(tables.rising, STEP * k, c[k], 0);
      total.add(tables.rising, STEP * k + 2, k + 1 < c.length ? c[k + 1] : 0, 0);
      total.add(tables.rising, STEP * k + 4, k + 2 < c.length ? c[k + 2] : 0, 0);
      constant.add(tables.atEnd, 2 * k, total.value, total.error);
      result.set(k + 1, total);
    }
    result.set(0, constant);
    return result.in(series.basis);
  }

  /** Totals times a factor, rounded. */
  private static final class Result {
    private final double[] entries;
    private final double high;
    private final double low;
    private double sizes;
    private double errors;

    Result(int size, DD factor) {
      entries = new double[size];
      high = factor.hi();
      low = factor.lo();
    }

    void set(int k, Total total) {
      double product = high * total.value;
      double error =
          Rounding.ofProduct(high, total.value, product) + (high * total.error + low * total.value);
      double entry = product + error;
      // What is under the error's own rounding is all that remains of an exact zero.
      entries[k] = Math.abs(entry) <= 0x1p-48 * Math.abs(error) ? 0 : entry;
      sizes += Math.abs(entry);
      errors += Math.abs(error);
    }

    Optional<Expansion> in(ScaledFamily basis) {
      return errors < MAX_ERROR * sizes && sizes < Double.POSITIVE_INFINITY
          ? Optional.of(new Expansion(basis, entries))
          : Optional.empty();
    }
  }
}
