package io.polybasis.transforms.internal.route;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.transforms.internal.family.Jacobi;
import io.polybasis.transforms.internal.route.JacobiWalk.Change;
import io.polybasis.transforms.internal.route.JacobiWalk.Moving;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The order of steps decides the accuracy, but only at sizes that quick tests do not reach. */
class JacobiWalkTest {
  private static final double MAX_LEAD = 0.125;

  private static List<Change> walk(
      double alpha, double beta, double gamma, double delta, boolean transposed) {
    return JacobiWalk.changes(
        new Jacobi(DD.of(alpha), DD.of(beta)).classicalWeight(),
        new Jacobi(DD.of(gamma), DD.of(delta)).classicalWeight(),
        new Order(transposed, MAX_LEAD));
  }

  private static double fall(Change change, Moving parameter) {
    Moving other = parameter == Moving.ALPHA ? Moving.BETA : Moving.ALPHA;
    return change.moving() == other ? 0 : change.gap().hi();
  }

  @Test
  void wholeStepsKeepToTheLineAndComeBeforeTheFractions() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 500; round++) {
      double alphaGap = random.nextInt(-640, 640) / 32.0;
      double betaGap = random.nextInt(-640, 640) / 32.0;
      List<Change> changes = walk(30, 31, 30 - alphaGap, 31 - betaGap, false);
      if (31 - betaGap == 30 - alphaGap) {
        continue;
      }
      double longer = Math.max(Math.abs(alphaGap), Math.abs(betaGap));
      double alphaFall = 0;
      double betaFall = 0;
      boolean fractions = false;
      for (Change change : changes) {
        alphaFall += fall(change, Moving.ALPHA);
        betaFall += fall(change, Moving.BETA);
        boolean whole = Math.abs(change.gap().hi()) == 1;
        assertTrue(!whole || !fractions, changes::toString);
        fractions |= !whole;
        // Half a step from rounding, one from taking turns, and the fractions that wait.
        double astray = Math.abs(alphaFall * betaGap - betaFall * alphaGap) / longer;
        assertTrue(astray <= 2.5, () -> astray + " off on " + changes);
      }
      assertEquals(alphaGap, alphaFall, 1e-13);
      assertEquals(betaGap, betaFall, 1e-13);
      List<Change> reversed = new ArrayList<>(walk(30, 31, 30 - alphaGap, 31 - betaGap, true));
      Collections.reverse(reversed);
      assertEquals(changes, reversed);
    }
  }

  /** A is α, B is β, S both as a symmetric pair, and W both by a whole step. */
  @ParameterizedTest
  @CsvSource({
    "9, 7, 3, 5, false, A1.0 W1.0 A1.0 A1.0 W1.0 A1.0",
    "3, 5.5, 6, 6.5, false, A-1.0 A-1.0 B-1.0 A-1.0",
    "3, 5, 7, 4, false, A-1.0 B1.0 A-1.0 A-1.0 A-1.0",
    "3, 5, 3.5, 4.75, false, B0.25 A-0.5",
    "3, 5, 3.25, 4.5, false, B0.5 A-0.25",
    "3, 5, 3.25, 5.5, false, B-0.5 A-0.25",
    "3, 5, 2.875, 4.5, false, B0.5 A0.125",
    "3, 5, 2.5, 4.25, false, B0.375 A0.25 B0.25 A0.25 B0.125",
    "2, 2, 3.5, 3.5, false, S-1.0 S-0.5",
    "2, 2, 3.5, 3.5, true, S-0.5 S-1.0",
    "2, 2, 2.5, 4.5, true, S-0.5 B-1.0 B-1.0",
    "2, 4, 5, 5, false, A-1.0 A-1.0 S-1.0",
    "2, 2, 3, 6, false, B-1.0 B-1.0 A-1.0 B-1.0 B-1.0",
    "4, 4, 3, 2, false, W1.0 B1.0",
    "4, 4, 3, 5, false, A1.0 B-1.0"
  })
  void eachRuleGivesItsOrder(
      double alpha, double beta, double gamma, double delta, boolean transposed, String expected) {
    assertEquals(
        expected,
        walk(alpha, beta, gamma, delta, transposed).stream()
            .map(change -> "ABSW".charAt(change.moving().ordinal()) + "" + change.gap().hi())
            .collect(Collectors.joining(" ")));
  }
}
