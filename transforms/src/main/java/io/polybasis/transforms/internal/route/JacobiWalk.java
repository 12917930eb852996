package io.polybasis.transforms.internal.route;

import io.polybasis.transforms.internal.family.Weight;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * Orders the steps between two Jacobi bases.
 *
 * <p>Raising α filters the coefficients by 1 − z, raising β by 1 + z, and lowering divides by
 * those. A stretch that strays from the straight line between the bases peaks at another frequency
 * than the whole, where the rest then amplifies its rounding errors with no signal to match. So the
 * whole steps keep to that line, as in Bresenham's algorithm. The fractions come last, since a fast
 * engine spreads its errors over all entries.
 *
 * <p>Lowering by d is a summation that amplifies by up to n^d, so there even one step's lead is too
 * much. Where both parameters fall, they take their shared whole steps at once, and large fractions
 * in turns.
 */
final class JacobiWalk {
  enum Moving {
    ALPHA,
    BETA,
    /** Both, while they are equal. */
    SYMMETRIC,
    /** Both, down by 1. */
    BOTH
  }

  /** What one step does: it lowers the moving parameters by the gap. */
  record Change(Moving moving, DD gap) {}

  private final List<Change> changes = new ArrayList<>();

  private JacobiWalk() {}

  static List<Step> steps(Weight from, Weight to, Order order) {
    return replay(from, changes(from, to, order));
  }

  static List<Change> changes(Weight from, Weight to, Order order) {
    boolean transposed = order.transposed();
    JacobiWalk walk = new JacobiWalk();
    DD alphaGap = from.upperPower().subtract(to.upperPower());
    DD betaGap = from.lowerPower().subtract(to.lowerPower());
    boolean alphaNearer = alphaGap.abs().subtract(betaGap.abs()).hi() <= 0;
    DD smaller = alphaNearer ? alphaGap : betaGap;
    DD larger = alphaNearer ? betaGap : alphaGap;
    Moving near = alphaNearer ? Moving.ALPHA : Moving.BETA;
    Moving far = alphaNearer ? Moving.BETA : Moving.ALPHA;
    DD excess = larger.subtract(smaller);
    // One symmetric step does the work of two, if whole steps in the same direction do the rest.
    boolean shared =
        Gaps.fraction(excess).isZero() && Math.signum(smaller.hi()) == Math.signum(larger.hi());
    // Downwards those whole steps would lead by the entire symmetric step, and upwards they stray.
    boolean stable = excess.isZero() || (larger.hi() <= 0 && larger.hi() >= -Route.NARROW_GAP);
    if (shared && stable && (from.isSymmetric() || to.isSymmetric())) {
      walk.add(far, from.isSymmetric() ? DD.ZERO : excess);
      walk.add(Moving.SYMMETRIC, smaller);
      walk.reverseIf(transposed && excess.isZero());
      walk.add(far, from.isSymmetric() ? excess : DD.ZERO);
      return walk.changes;
    }
    if (smaller.hi() > 0 && larger.hi() > 0) {
      walk.lowerBoth(near, smaller, far, larger, order.maxLead());
    } else {
      walk.followLine(far, Gaps.wholeSteps(larger), near, Gaps.wholeSteps(smaller));
      // Raising amplifies nothing, so it follows lowering.
      boolean farFirst = larger.hi() >= 0 || smaller.hi() <= 0;
      walk.add(farFirst ? far : near, Gaps.fraction(farFirst ? larger : smaller));
      walk.add(farFirst ? near : far, Gaps.fraction(farFirst ? smaller : larger));
    }
    walk.reverseIf(transposed);
    return walk.changes;
  }

  /** Adds whole steps, down for a positive count. The far parameter has at least as many. */
  private void followLine(Moving far, int farSteps, Moving near, int nearSteps) {
    DD farGap = DD.of(Integer.signum(farSteps));
    DD nearGap = DD.of(Integer.signum(nearSteps));
    int length = Math.abs(farSteps);
    for (int k = 1, taken = 0; k <= length; k++) {
      boolean due = (2 * k * Math.abs(nearSteps) + length) / (2 * length) > taken;
      taken += due ? 1 : 0;
      if (due && farSteps > 0 && nearSteps > 0) {
        add(Moving.BOTH, DD.ONE);
      } else {
        add(near, due && nearSteps > 0 ? nearGap : DD.ZERO);
        add(far, farGap);
        add(near, due && nearSteps < 0 ? nearGap : DD.ZERO);
      }
    }
  }

  private void lowerBoth(Moving near, DD smaller, Moving far, DD larger, double maxLead) {
    DD fraction = Gaps.fraction(smaller);
    int turns = fraction.hi() <= maxLead ? 0 : (int) Math.ceil(fraction.hi() / (2 * maxLead));
    DD turn = fraction.divide(Math.max(1, turns));
    DD held = turns == 0 ? DD.ZERO : fraction.subtract(turn.scalb(-1));
    DD ahead = larger.subtract(held);
    followLine(far, Gaps.wholeSteps(ahead), near, Gaps.wholeSteps(smaller));
    add(far, Gaps.fraction(ahead));
    for (int k = 1; k < turns; k++) {
      add(near, turn);
      add(far, turn);
    }
    add(near, turn);
    add(far, turns == 0 ? DD.ZERO : turn.scalb(-1));
  }

  private void add(Moving moving, DD gap) {
    for (DD part : Gaps.split(gap)) {
      changes.add(new Change(moving, part));
    }
  }

  private void reverseIf(boolean transposed) {
    if (transposed) {
      Collections.reverse(changes);
    }
  }

  private static List<Step> replay(Weight start, List<Change> changes) {
    List<Step> steps = new ArrayList<>();
    DD alpha = start.upperPower();
    DD beta = start.lowerPower();
    for (Change change : changes) {
      steps.add(
          switch (change.moving) {
            case ALPHA -> JacobiSteps.alphaStep(alpha, beta, change.gap);
            case BETA -> JacobiSteps.betaStep(alpha, beta, change.gap);
            case SYMMETRIC -> Ultraspherical.step(alpha, change.gap);
            case BOTH -> JacobiSteps.loweringBoth(alpha.subtract(1), beta.subtract(1));
          });
      alpha = change.moving == Moving.BETA ? alpha : alpha.subtract(change.gap);
      beta = change.moving == Moving.ALPHA ? beta : beta.subtract(change.gap);
    }
    return steps;
  }
}
