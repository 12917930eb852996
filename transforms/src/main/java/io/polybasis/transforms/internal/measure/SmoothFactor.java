package io.polybasis.transforms.internal.measure;

import io.polybasis.transforms.internal.family.Density;
import io.polybasis.transforms.internal.fft.MidpointCosines;
import io.polybasis.transforms.internal.precision.Register;
import io.polybasis.transforms.internal.rule.ChebyshevGrid;
import io.polybasis.transforms.internal.rule.Rule;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.core.Norm;

/**
 * A smooth, positive g on [−1, 1] as 2^exponent times a power of a polynomial h. A Chebyshev series
 * errs evenly, and so cannot follow a g that spans many orders of magnitude. A root of it spans
 * few.
 *
 * @param series of h, in double-double
 * @param spread max g/min g
 */
record SmoothFactor(List<DD> series, int power, int exponent, double spread) {
  private static final int SAMPLES = 4096;
  private static final int MAX_DEGREE = SAMPLES / 4;
  private static final int MAX_POWER = 8;

  /** Of g, at each sample. Its own rounding counts too. */
  private static final double TOLERANCE = 4e-14;

  /** A step loses up to the root of its own spread. */
  private static final double MAX_STEP_SPREAD = 5e4;

  private static final double ULP = Math.ulp(1.0);

  /** Of the least value: a smaller last term is dropped. */
  private static final double NEGLIGIBLE = ULP / 4;

  int degree() {
    return series.size() - 1;
  }

  /** Empty if g is too rough, or comes too near to 0. */
  static Optional<SmoothFactor> of(Density density) {
    Rule grid = new ChebyshevGrid(SAMPLES, false);
    double[] points = IntStream.range(0, SAMPLES).mapToDouble(grid::point).toArray();
    double[] values = Arrays.stream(points).map(density::factorAt).toArray();
    double largest = Norm.MAXIMUM.of(values);
    int exponent = Math.getExponent(largest);
    Arrays.setAll(values, j -> Math.scalb(values[j], -exponent));
    double spread = Math.scalb(largest, -exponent) / least(values);
    for (int power = 1; power <= MAX_POWER; power *= 2) {
      if (Math.pow(spread, 1.0 / power) <= MAX_STEP_SPREAD) {
        Optional<List<DD>> series = resolve(points, values, TOLERANCE / power);
        if (series.isPresent()) {
          return Optional.of(
              new SmoothFactor(series.get(), power, exponent, spread).inFewerSteps(least(values)));
        }
      }
      Arrays.setAll(values, j -> Math.sqrt(values[j]));
    }
    return Optional.empty();
  }

  private static double least(double[] values) {
    return Arrays.stream(values).min().orElseThrow();
  }

  /**
   * A second transform, of what the first left over, removes the rounding of that and of the
   * points. Only h's own then remains, and so many samples average most of it away.
   */
  private static Optional<List<DD>> resolve(double[] points, double[] values, double tolerance) {
    double[] rough = coefficients(values);
    int first = length(rough, 8 * ULP * Norm.MAXIMUM.of(values));
    if (first > MAX_DEGREE) {
      return Optional.empty();
    }
    double[] residuals = new double[SAMPLES];
    Arrays.setAll(residuals, j -> residual(values[j], rough, first, points[j]));
    double[] fine = coefficients(residuals);
    double noise = Norm.MAXIMUM.of(Arrays.copyOfRange(fine, MAX_DEGREE, SAMPLES));
    int length = Math.max(first, length(fine, Math.max(2 * noise, NEGLIGIBLE * least(values))));
    double[] rest = fine.clone();
    Arrays.fill(rest, 0, length, 0);
    MidpointCosines.shared(SAMPLES).synthesise(rest, residuals, Team.ALONE);
    if (IntStream.range(0, SAMPLES).anyMatch(j -> Math.abs(residuals[j]) > tolerance * values[j])) {
      return Optional.empty();
    }
    return Optional.of(
        IntStream.range(0, length)
            .mapToObj(k -> DD.ofSum(k < first ? rough[k] : 0, fine[k]))
            .toList());
  }

  /**
   * Half the steps, of fewer terms in all, if that is safe. The square keeps h's relative error.
   */
  private SmoothFactor inFewerSteps(double leastValue) {
    if (power == 1 || Math.pow(spread, 2.0 / power) > MAX_STEP_SPREAD) {
      return this;
    }
    DD[] square = new DD[2 * degree() + 1];
    Arrays.fill(square, DD.ZERO);
    for (int j = 0; j <= degree(); j++) {
      for (int k = 0; k <= degree(); k++) {
        DD half = series.get(j).multiply(series.get(k)).multiply(0.5);
        square[j + k] = square[j + k].add(half);
        square[Math.abs(j - k)] = square[Math.abs(j - k)].add(half);
      }
    }
    int length =
        length(
            Arrays.stream(square).mapToDouble(DD::hi).toArray(),
            NEGLIGIBLE * leastValue * leastValue);
    return new SmoothFactor(List.of(square).subList(0, length), power / 2, exponent, spread);
  }

  /** Those that symmetry makes 0 are exactly so. */
  private static double[] coefficients(double[] values) {
    double[] c = new double[SAMPLES];
    MidpointCosines.shared(SAMPLES).analyse(values, c, Team.ALONE);
    boolean isEven =
        IntStream.range(0, SAMPLES).allMatch(j -> values[j] == values[SAMPLES - 1 - j]);
    Arrays.setAll(c, k -> isEven && k % 2 == 1 ? 0 : c[k] * (k == 0 ? 1 : 2) / SAMPLES);
    return c;
  }

  private static int length(double[] c, double negligible) {
    int length = c.length;
    while (length > 1 && Math.abs(c[length - 1]) <= negligible) {
      length--;
    }
    return length;
  }

  /** The value less the series at x, by Clenshaw's recurrence in double-double. */
  private static double residual(double value, double[] c, int length, double x) {
    Register twice = new Register(DD.of(2 * x));
    Register current = new Register();
    Register older = new Register();
    Register next = new Register();
    for (int k = length - 1; k >= 0; k--) {
      next.setProduct(twice, current);
      next.scale(k == 0 ? -1 : 0);
      next.subtract(older);
      next.add(c[k], 0);
      older.set(current);
      current.set(next);
    }
    current.add(-value, 0);
    return -current.high;
  }
}
