package io.polybasis.transforms.internal.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * Orders the steps between two Jacobi bases.
 *
 * <p>Lowering α by d is a summation, which amplifies smooth data by n^d; lowering β does so to
 * alternating data. While one runs ahead of the other, the rounding errors of its large result wait
 * to be amplified by the other, with no signal to match. So the whole steps that they share lower
 * both at once, the larger gap goes next, and large fractions take turns. Raising is a difference,
 * which amplifies nothing, so it comes last.
 */
final class JacobiWalk {
  /**
   * How far one parameter may lead. Errors grow by up to n to this power; less takes more steps.
   */
  private static final double MAX_LEAD = 0.3;

  private enum Moving {
    ALPHA,
    BETA,
    /** Both, while they are equal. */
    SYMMETRIC,
    /** Both, down by 1. */
    BOTH
  }

  private record Leg(Moving moving, DD gap) {}

  private final List<Leg> legs = new ArrayList<>();

  private JacobiWalk() {}

  static List<Step> steps(Jacobi from, Jacobi to, boolean transposed) {
    JacobiWalk walk = new JacobiWalk();
    DD alphaGap = from.alpha().subtract(to.alpha());
    DD betaGap = from.beta().subtract(to.beta());
    boolean alphaNearer = alphaGap.abs().subtract(betaGap.abs()).hi() <= 0;
    DD smaller = alphaNearer ? alphaGap : betaGap;
    DD larger = alphaNearer ? betaGap : alphaGap;
    Moving near = alphaNearer ? Moving.ALPHA : Moving.BETA;
    Moving far = alphaNearer ? Moving.BETA : Moving.ALPHA;
    DD excess = larger.subtract(smaller);
    // One symmetric step does the work of two, if whole steps in the same direction do the rest.
    boolean shared =
        excess.equals(excess.floor()) && Math.signum(smaller.hi()) == Math.signum(larger.hi());
    // Downwards those whole steps would lead by the entire symmetric step.
    boolean stable = smaller.hi() <= 0 || excess.isZero();
    if (shared && stable && (from.isSymmetric() || to.isSymmetric())) {
      walk.add(far, from.isSymmetric() ? DD.ZERO : excess);
      walk.add(Moving.SYMMETRIC, smaller);
      walk.reverseIf(transposed && excess.isZero());
      walk.add(far, from.isSymmetric() ? excess : DD.ZERO);
      return walk.replay(from);
    }
    if (smaller.hi() > 0 && larger.hi() > 0) {
      walk.lowerBoth(near, smaller, far, larger);
    } else {
      walk.add(far, larger);
      walk.add(near, smaller);
      walk.legs.sort(Comparator.comparingInt(JacobiWalk::phase));
    }
    walk.reverseIf(transposed);
    return walk.replay(from);
  }

  /** Lowering, then whole steps up, then fractions up. */
  private static int phase(Leg leg) {
    return leg.gap.hi() > 0 ? 0 : leg.gap.negate().isOne() ? 1 : 2;
  }

  private void lowerBoth(Moving near, DD smaller, Moving far, DD larger) {
    int wholes = Move.wholePart(smaller);
    DD fraction = smaller.subtract(wholes);
    add(Moving.BOTH, DD.of(wholes));
    int turns = fraction.hi() <= MAX_LEAD ? 0 : fraction.hi() <= 2 * MAX_LEAD ? 1 : 2;
    DD turn = fraction.divide(Math.max(1, turns));
    DD held = turns == 0 ? DD.ZERO : fraction.subtract(turn.scalb(-1));
    add(far, larger.subtract(wholes).subtract(held));
    for (int k = 1; k < turns; k++) {
      add(near, turn);
      add(far, turn);
    }
    add(near, turn);
    add(far, turns == 0 ? DD.ZERO : turn.scalb(-1));
  }

  private void add(Moving moving, DD gap) {
    Move.split(gap).forEach(part -> legs.add(new Leg(moving, part)));
  }

  private void reverseIf(boolean transposed) {
    if (transposed) {
      Collections.reverse(legs);
    }
  }

  private List<Step> replay(Jacobi start) {
    List<Step> steps = new ArrayList<>();
    DD alpha = start.alpha();
    DD beta = start.beta();
    for (Leg leg : legs) {
      steps.add(
          switch (leg.moving) {
            case ALPHA -> Jacobi.alphaStep(new Move(alpha, leg.gap), beta);
            case BETA -> Jacobi.betaStep(alpha, new Move(beta, leg.gap));
            case SYMMETRIC -> Ultraspherical.step(new Move(alpha, leg.gap));
            case BOTH -> Jacobi.loweringBoth(alpha.subtract(1), beta.subtract(1));
          });
      alpha = leg.moving == Moving.BETA ? alpha : alpha.subtract(leg.gap);
      beta = leg.moving == Moving.ALPHA ? beta : beta.subtract(leg.gap);
    }
    return steps;
  }
}
