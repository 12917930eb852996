package io.polybasis.transforms.internal.plan;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.transforms.internal.family.Jacobi;
import io.polybasis.transforms.internal.math.Band;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.math.Tabulation;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.route.Core;
import io.polybasis.transforms.internal.route.Order;
import io.polybasis.transforms.internal.route.Route;
import io.polybasis.transforms.internal.route.Step;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.api.Test;

/** The estimates from a few indices, against the exponents of every entry of the diagonals. */
class ExtentTest {
  private static int[] exponents(GammaSequence sequence, int size) {
    ExtendedVector table = new Tabulation(sequence, size).extended(size);
    return IntStream.range(0, size).map(table::exponent).toArray();
  }

  /** A bound that is too low lets doubles overflow. One too high sends a plan the slow way. */
  private static void assertTightBound(int exact, int bound, Object what) {
    assertTrue(exact <= bound && bound <= exact + 9, () -> what + ": " + bound + " for " + exact);
  }

  @Test
  void itBoundsTheGainAndTheReachClosely() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 200; round++) {
      int size = (int) Math.pow(5000, random.nextDouble());
      DD alpha = DD.of(Math.pow(60, random.nextDouble()));
      Jacobi from = new Jacobi(alpha, DD.of(Math.pow(60, random.nextDouble())));
      double gap = round % 3 == 0 ? random.nextInt(2) * 2 - 1 : random.nextDouble(-1, 1);
      Jacobi to = new Jacobi(alpha.add(gap), from.beta());
      GammaSequence scale = GammaSequence.ratio(DD.of(random.nextDouble(20)), DD.of(10));
      Step.Term term =
          round % 5 == 0
              ? new Step.Term(
                  scale, new Core.Banded(Band.IDENTITY, 1), from.squaredNorms().orElseThrow())
              : Route.between(from, GammaSequence.ONE, to, GammaSequence.ONE, new Order(false, 1))
                  .steps()
                  .get(0)
                  .terms()
                  .get(0);
      check(term.between(round % 2 == 0 ? scale : GammaSequence.ONE, GammaSequence.ONE), size);
    }
  }

  private static void check(Step.Term term, int size) {
    Extent extent = Extent.of(term, size);
    int[] left = exponents(term.left(), size);
    int[] right = exponents(term.right(), size);
    int[] hankel =
        term.core() instanceof Core.Dense dense
            ? exponents(dense.hankel(), 2 * size)
            : new int[2 * size];
    boolean diagonal = term.core().equals(new Core.Banded(Band.IDENTITY, 1));
    int gain = 0;
    int reach = 0;
    int highestLeft = Integer.MIN_VALUE;
    for (int j = 0; j < size; j++) {
      highestLeft = diagonal ? left[j] : Math.max(highestLeft, left[j]);
      int column = hankel[2 * j] + right[j];
      gain = Math.max(gain, Math.max(highestLeft + column, -(left[j] + column)));
      reach = Math.max(reach, Math.abs(left[j] + extent.balance()));
      reach = Math.max(reach, Math.abs(right[j] - extent.balance()));
    }
    assertTightBound(gain + Math.getExponent((double) size), extent.gain(), "gain");
    assertTightBound(reach, extent.reach(), "reach");
    int middle =
        (IntStream.of(right).max().orElseThrow() + IntStream.of(right).min().orElseThrow()) / 2;
    assertTrue(Math.abs(middle - extent.balance()) <= 2, () -> middle + " against " + extent);
  }
}
