package io.polybasis.transforms.internal.harmonics;

import static io.polybasis.transforms.internal.kernel.RingPolynomials.GROUP;
import static io.polybasis.transforms.internal.kernel.RingPolynomials.STEPS;

import io.polybasis.transforms.internal.kernel.RingPolynomials;
import io.polybasis.transforms.internal.work.Scratch;
import java.util.Arrays;

/**
 * Where the recurrence of one order starts on each group of rings, and from what values.
 *
 * <p>Pₗ starts from sinᵐ θ, which may be far below the range of doubles, and stays negligible until
 * l sin θ nears m. A plan climbs that far once, with an exponent beside each value. The transforms
 * then need no exponents, and skip the climb. Groups that never get there are left out.
 */
final class Starts {
  private static final double NEGLIGIBLE = 0x1p-64;

  /** A value stands for itself over this to the power of its depth. */
  private static final double UNIT = 0x1p600;

  /** One that passes this comes up a unit. */
  private static final double HIGH = 0x1p300;

  /** For the last groups, those that matter. */
  final int[] steps;

  private final double[] values;

  /** Takes Pₘ at each lane, with its depth. No more groups matter than did to the order before. */
  private Starts(
      OrderRecurrence recurrence, RingGroups groups, double[] sectoral, int[] depths, int most) {
    int count = groups.y.length / GROUP;
    int[] found = new int[count];
    double[] even = new double[groups.y.length];
    double[] odd = new double[even.length];
    int first = count;
    for (int least = 0; first > count - most; least = found[--first]) {
      Climb climb = new Climb(recurrence, groups, (first - 1) * GROUP, sectoral, depths);
      found[first - 1] = climb.toStart(least, even, odd);
      if (found[first - 1] == recurrence.steps) {
        break;
      }
    }
    steps = Arrays.copyOfRange(found, first, count);
    int lanes = steps.length * GROUP;
    values = new double[2 * lanes];
    System.arraycopy(even, first * GROUP, values, 0, lanes);
    System.arraycopy(odd, first * GROUP, values, lanes, lanes);
  }

  /** Those of every order. */
  static Starts[] of(RingGroups groups, int maxDegree) {
    Starts[] starts = new Starts[maxDegree + 1];
    double[] sectoral = new double[groups.y.length];
    int[] depths = new int[sectoral.length];
    Arrays.setAll(sectoral, lane -> groups.pairs[lane] < 0 ? 0 : 1 / Math.sqrt(4 * Math.PI));
    for (int m = 0; m <= maxDegree; m++) {
      int most = m == 0 ? sectoral.length / GROUP : starts[m - 1].steps.length;
      try (Scratch scratch = Scratch.open()) {
        starts[m] =
            new Starts(new OrderRecurrence(maxDegree, m, scratch), groups, sectoral, depths, most);
      }
      double growth = -Math.sqrt((2.0 * m + 3) / (2.0 * m + 2));
      for (int lane = 0; lane < sectoral.length; lane++) {
        sectoral[lane] *= growth * groups.sines[lane];
        if (Math.abs(sectoral[lane]) < HIGH / UNIT) {
          sectoral[lane] *= UNIT;
          depths[lane]++;
        }
      }
    }
    return starts;
  }

  RingPolynomials polynomials(OrderRecurrence recurrence, RingGroups groups, Scratch scratch) {
    return new RingPolynomials(
        recurrence.coefficients, steps, values, groups.y, groups.polarLanes, scratch);
  }

  /** One group's recurrence, with exponents. */
  private static final class Climb {
    private final int steps;
    private final int lane;
    private final double[] a;
    private final double[] b;
    private final double[] y;
    private final double[] even = new double[GROUP];
    private final double[] odd = new double[GROUP];
    private final int[] depths;

    Climb(
        OrderRecurrence recurrence, RingGroups groups, int lane, double[] sectoral, int[] depths) {
      this.lane = lane;
      this.depths = Arrays.copyOfRange(depths, lane, lane + GROUP);
      steps = recurrence.steps;
      a = recurrence.coefficients.a();
      b = lane < groups.polarLanes ? recurrence.coefficients.polarB() : recurrence.coefficients.b();
      y = Arrays.copyOfRange(groups.y, lane, lane + GROUP);
      for (int r = 0; r < GROUP; r++) {
        even[r] = recurrence.first() * sectoral[lane + r];
        odd[r] = (a[0] * y[r] + b[0]) * even[r];
      }
    }

    /** Returns the first step from {@code least} on that matters, and writes its values. */
    int toStart(int least, double[] firstEven, double[] firstOdd) {
      for (int k = 0; k < steps; k += STEPS) {
        boolean matters = false;
        for (int r = 0; r < GROUP; r++) {
          double scale = depths[r] == 0 ? 1 : depths[r] == 1 ? 1 / UNIT : 0;
          firstEven[lane + r] = scale * even[r];
          firstOdd[lane + r] = scale * odd[r];
          matters |= advance(r, k) > NEGLIGIBLE && depths[r] == 0;
        }
        if (matters && k >= least) {
          return k;
        }
      }
      return steps;
    }

    /** Takes four steps, and returns the size that they reach. */
    private double advance(int r, int k) {
      double first = even[r] + (a[k + 1] * y[r] + b[k + 1]) * odd[r];
      double second = odd[r] + (a[k + 2] * y[r] + b[k + 2]) * first;
      first += (a[k + 3] * y[r] + b[k + 3]) * second;
      second += (a[k + 4] * y[r] + b[k + 4]) * first;
      if (Math.abs(second) > HIGH) {
        first /= UNIT;
        second /= UNIT;
        depths[r]--;
      }
      even[r] = first;
      odd[r] = second;
      return Math.abs(first) + Math.abs(second);
    }
  }
}
