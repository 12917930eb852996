package io.polybasis.transforms.internal.route;

import static io.polybasis.transforms.internal.math.GammaSequence.ONE;

import io.polybasis.transforms.internal.family.Domain;
import io.polybasis.transforms.internal.family.Family;
import io.polybasis.transforms.internal.family.Weight;
import io.polybasis.transforms.internal.math.GammaSequence;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The way from one basis to another, where a basis is scale(k) times a family's pₖ: the source's
 * scale, the steps between the families, and the reciprocal of the target's scale.
 *
 * @param transposed whether the transpose is wanted, which takes the steps last to first
 * @param delicate whether plain doubles may lose digits on these steps
 * @param endValues what gives the coefficients of degree 0 and 1, where the steps may not
 */
public record Route(
    GammaSequence fromScale,
    List<Step> steps,
    GammaSequence toScale,
    boolean transposed,
    boolean delicate,
    List<EndValues> endValues) {
  /** Each unit of a gap is a pass over the data. */
  public static final int MAX_GAP = 256;

  /**
   * Up to this gap, doubles keep their digits in any sensible order of steps. Beyond it the whole
   * steps must follow the straight line between the bases, and in double-double if they fall so
   * far.
   */
  static final int NARROW_GAP = 3;

  /** A route of one kind of step has no order to get wrong, and cancels only by a rare chance. */
  private static final int NARROW_STRAIGHT_GAP = 8;

  /** Up to this fall, a transpose's terms on smooth data are at most about n times its result. */
  private static final double NARROW_TRANSPOSED_FALL = 1.5;

  /** The route from a basis to itself. */
  public static final Route COPY = new Route(ONE, List.of(), ONE, false, false, List.of());

  /** Whether both are Jacobi or both Laguerre families, no more than {@link #MAX_GAP} apart. */
  public static boolean exists(Family from, Family to) {
    if (from.weight().isEmpty() || to.weight().isEmpty()) {
      return false;
    }
    Weight source = from.weight().get();
    Weight target = to.weight().get();
    return source.domain() == target.domain()
        && source.domain() != Domain.LINE
        && Math.max(fall(source, target), fall(target, source)) <= MAX_GAP;
  }

  /** The most that a parameter falls plus the most that one rises, where a route exists. */
  public static double span(Family from, Family to) {
    Weight source = from.weight().orElseThrow();
    Weight target = to.weight().orElseThrow();
    return fall(source, target) + fall(target, source);
  }

  /** Whether just one parameter changes, or both are equal on each side. */
  private static boolean isStraight(Weight from, Weight to) {
    return (from.isSymmetric() && to.isSymmetric())
        || from.lowerPower().equals(to.lowerPower())
        || from.upperPower().equals(to.upperPower());
  }

  /** The most that any parameter falls. */
  private static double fall(Weight from, Weight to) {
    return Math.max(
        0,
        Math.max(
            from.lowerPower().subtract(to.lowerPower()).hi(),
            from.upperPower().subtract(to.upperPower()).hi()));
  }

  /** For families between which a route {@link #exists}. */
  public static Route between(
      Family from, GammaSequence fromScale, Family to, GammaSequence toScale, Order order) {
    boolean transposed = order.transposed();
    Weight source = from.weight().orElseThrow();
    Weight target = to.weight().orElseThrow();
    List<Step> steps =
        source.domain() == Domain.INTERVAL
            ? JacobiWalk.steps(source, target, order)
            : LaguerreSteps.across(source.lowerPower().subtract(target.lowerPower()), order);
    List<EndValues> endValues =
        transposed || steps.isEmpty() ? List.of() : EndValues.needed(from, fromScale, to, toScale);
    boolean delicate =
        fall(source, target) > (isStraight(source, target) ? NARROW_STRAIGHT_GAP : NARROW_GAP)
            || !endValues.isEmpty()
            || (transposed && cancelsOnSmoothData(source, target, fromScale.over(toScale)));
    return new Route(fromScale, steps, toScale, transposed, delicate, endValues);
  }

  /**
   * Whether a transpose's whole steps may leave of smooth data far less than their terms. The
   * conversion itself cannot, since the data ends abruptly at the degrees that count most.
   */
  private static boolean cancelsOnSmoothData(Weight from, Weight to, GammaSequence gain) {
    double rise = fall(to, from);
    return fall(from, to) > NARROW_TRANSPOSED_FALL
        || rise > NARROW_GAP
        || (rise >= 1 && grows(gain.log2()));
  }

  /** Whether it gains over four binary orders by degree 2^20. */
  private static boolean grows(IntToDoubleFunction log2) {
    return log2.applyAsDouble(1 << 20) > log2.applyAsDouble(1) + 4;
  }

  public boolean isCopy() {
    return steps.isEmpty() && fromScale.isOne() && toScale.isOne();
  }

  /** The diagonal that gives the result from the families' coefficients. */
  public GammaSequence outputScale() {
    return transposed ? fromScale : toScale.reciprocal();
  }

  /** log₂ of a dense step's output diagonal in the scale of the result: how much a row matters. */
  public IntToDoubleFunction log2Weight(Step.Term term) {
    // Only one engine asks, so nothing is prepared.
    return new IntToDoubleFunction() {
      @Override
      public double applyAsDouble(int i) {
        return (transposed ? term.right() : term.left())
            .times(outputScale())
            .log2()
            .applyAsDouble(i);
      }
    };
  }
}
