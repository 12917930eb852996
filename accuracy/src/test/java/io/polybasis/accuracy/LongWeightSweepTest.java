package io.polybasis.accuracy;

import io.polybasis.accuracy.internal.Errors;
import io.polybasis.transforms.Basis;
import io.polybasis.transforms.ConversionPlan;
import io.polybasis.transforms.RecurrenceCoefficients;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Long banded conversions for rational g. A factor z − x changes the Jacobi matrix by a bidiagonal
 * Cholesky step (Galant, 1971), and its reciprocal by the same step backwards, which gives an exact
 * reference in O(n) time.
 */
class LongWeightSweepTest {
  private static final int BITS = 128;

  /** A backward step forgets its start within so many rows. */
  private static final int SPARE = 400;

  private final Worst recurrences = new Worst("long recurrences", 3e-15);
  private final Worst conversions = new Worst("banded conversions", 1e-13);

  /** An upper bidiagonal matrix that converts to the weight with a factor more, or from it. */
  private record Step(List<BigFloat> diagonal, List<BigFloat> above, boolean divides) {
    void apply(BigFloat[] x, boolean solves) {
      BigFloat zero = x[0].times(0);
      for (int i = 0; i < x.length; i++) {
        int k = solves ? x.length - 1 - i : i;
        BigFloat next = k + 1 < x.length ? above.get(k).times(x[k + 1]) : zero;
        x[k] =
            solves
                ? x[k].minus(next).over(diagonal.get(k))
                : x[k].times(diagonal.get(k)).plus(next);
      }
    }
  }

  /** Multiplies or divides the weight of a and b by |z − x|. Their last entries become wrong. */
  private static Step modify(BigFloat[] a, BigFloat[] b, double z, boolean divides) {
    int n = a.length;
    double sign = Math.signum(z);
    BigFloat zero = BigFloat.of(0, BITS);
    BigFloat[] r = new BigFloat[n];
    BigFloat[] s = new BigFloat[n];
    Arrays.fill(s, zero);
    for (int i = 0; i < n; i++) {
      int k = divides ? n - 1 - i : i;
      BigFloat known = divides ? s[k] : k == 0 ? zero : s[k - 1];
      r[k] = a[k].plus(-z).times(-sign).minus(known.times(known)).sqrt();
      int next = divides ? k - 1 : k;
      if (next >= 0) {
        s[next] = b[next].times(-sign).over(r[k]);
      }
    }
    for (int k = 0; k < n - 1; k++) {
      BigFloat other = !divides ? s[k] : k == 0 ? zero : s[k - 1];
      a[k] = r[k].times(r[k]).plus(other.times(other)).times(-sign).plus(z);
      b[k] = s[k].times(r[divides ? k : k + 1]).times(-sign);
    }
    return new Step(List.of(r), List.of(s), divides);
  }

  private static double[] rounded(BigFloat[] x, int n) {
    return Arrays.stream(x).limit(n).mapToDouble(BigFloat::toDouble).toArray();
  }

  private static double[] convert(double[] c, List<Step> steps, boolean back) {
    BigFloat[] x =
        Arrays.stream(c).mapToObj(value -> BigFloat.of(value, BITS)).toArray(BigFloat[]::new);
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(back ? steps.size() - 1 - i : i);
      step.apply(x, step.divides != back);
    }
    return rounded(x, c.length);
  }

  private void check(int n, SplittableRandom random) {
    BigFamily family =
        BigFamily.jacobi(random.nextDouble(-0.99, 3), random.nextDouble(-0.99, 3)).orthonormal();
    double[] z =
        random
            .doubles(random.nextInt(1, 9))
            .map(u -> (random.nextBoolean() ? 1 : -1) * (1 + Math.pow(30, -u)))
            .toArray();
    // Zeros on one side and poles on the other make g span up to a dozen orders of magnitude.
    boolean isSteep = random.nextBoolean();
    int[] powers =
        Arrays.stream(z)
            .mapToInt(each -> (isSteep ? each > 0 : random.nextBoolean()) ? 1 : -1)
            .toArray();
    int size = n + SPARE * z.length;
    List<BigFamily.Terms> terms = family.terms(size + 1, BITS);
    BigFloat[] a = new BigFloat[size];
    BigFloat[] b = new BigFloat[size];
    Arrays.setAll(a, k -> terms.get(k).b().negate().over(terms.get(k).a()));
    Arrays.setAll(
        b, k -> terms.get(k + 1).c().over(terms.get(k).a().times(terms.get(k + 1).a())).sqrt());
    List<Step> steps =
        IntStream.range(0, z.length).mapToObj(i -> modify(a, b, z[i], powers[i] < 0)).toList();
    Basis basis =
        family
            .basis()
            .withWeight(
                x ->
                    IntStream.range(0, z.length)
                        .mapToDouble(i -> Math.pow(Math.abs(z[i] - x), powers[i]))
                        .reduce(1, (p, q) -> p * q),
                n);
    Supplier<String> context = () -> basis + ", " + Arrays.toString(z) + Arrays.toString(powers);
    RecurrenceCoefficients found = basis.recurrence(n);
    double[] levels = found.a();
    recurrences.add(
        IntStream.range(0, n)
            .mapToDouble(k -> Math.abs(levels[k] - a[k].toDouble()))
            .max()
            .orElseThrow(),
        context);
    recurrences.add(Errors.relative(found.b(), rounded(b, n - 1)), context);
    double decay = random.nextInt(3);
    double[] c =
        IntStream.range(0, n)
            .mapToDouble(k -> random.nextDouble(-1, 1) * Math.pow(k + 1, -decay))
            .toArray();
    ConversionPlan plan = ConversionPlan.of(family.basis(), basis, n);
    conversions.add(Errors.relative(plan.apply(c), convert(c, steps, false)), context);
    conversions.add(Errors.relative(plan.inverse().apply(c), convert(c, steps, true)), context);
  }

  private void sweep(int cases, double least, double most) {
    for (int seed = 0; seed < cases; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      check((int) new RandomBases(random).logUniform(least, most), random);
    }
    recurrences.finish();
    conversions.finish();
  }

  @Test
  void thousandsOfTerms() {
    sweep(Worst.cases(4, 20), 100, 4000);
  }

  @Test
  @Tag("deep")
  void theStatedSize() {
    sweep(Worst.SEEDS, 1 << 16, 1 << 16);
  }
}
