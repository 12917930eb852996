package io.polybasis.transforms.internal.project;

import io.polybasis.transforms.internal.evaluate.Conditioning;
import io.polybasis.transforms.internal.math.Interval;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * Halves the pieces of a function until a short series holds it on each part, as far as that
 * counts.
 */
final class Subdivision {
  /** What one part may add to an orthonormal coefficient, as a share of the mean of |f|. */
  private static final double TOLERANCE = 1e-15;

  /** How many parts a rough or noisy f may add. */
  private static final int MAX_ADDED = 1 << 14;

  /** No part with fewer doubles is halved, nor one under this share of its piece. */
  private static final double MIN_DOUBLES = 16;

  private static final double MIN_SHARE = 0x1p-90;

  /**
   * A part and f there.
   *
   * @param share of the weight's mass on it
   * @param origin the same for the part that it was first halved from. There an orthonormal
   *     polynomial is at most about the reciprocal root of that share.
   * @param harm what it may add to a coefficient, if halving it can mend that
   */
  record Panel(Span span, Interpolant f, double share, double origin, double harm) {
    static Panel of(Span span, Interpolant f, double share, double origin) {
      boolean canHalve =
          span.doubles() > MIN_DOUBLES && span.radius().hi() > MIN_SHARE * span.piece().radius();
      return new Panel(
          span, f, share, origin, canHalve && share > 0 ? f.error * share / Math.sqrt(origin) : 0);
    }
  }

  private final CompositeRule rule;
  private final DoubleUnaryOperator f;
  private final double logMass;

  private Subdivision(CompositeRule rule, DoubleUnaryOperator f, double logMass) {
    this.rule = rule;
    this.f = f;
    this.logMass = logMass;
  }

  /** For a function that returns finite values or throws, and a weight of this mass. */
  static List<Panel> of(
      DoubleUnaryOperator f, double[] breakpoints, CompositeRule rule, ScaledDoubleDouble mass) {
    Subdivision division = new Subdivision(rule, f, mass.log2() * Math.log(2));
    List<Panel> panels = new ArrayList<>();
    for (int k = 1; k < breakpoints.length; k++) {
      division.add(Span.of(new Interval(breakpoints[k - 1], breakpoints[k])), 0, panels);
    }
    return division.refined(panels);
  }

  private void add(Span span, double origin, List<Panel> panels) {
    if (rule.suits(span)) {
      double share = Math.exp(rule.logMass(span) - logMass);
      panels.add(Panel.of(span, new Interpolant(span, f), share, Math.max(share, origin)));
    } else {
      span.halves().forEach(half -> add(half, origin, panels));
    }
  }

  /** The worst parts go first, so that noise does not use up what a jump needs. */
  private List<Panel> refined(List<Panel> first) {
    PriorityQueue<Panel> queue =
        new PriorityQueue<>(Comparator.comparingDouble(panel -> -panel.harm));
    queue.addAll(first);
    List<Panel> halves = new ArrayList<>();
    // The size of f is known better after each round.
    for (int before = 0; before < queue.size(); ) {
      before = queue.size();
      double allowed = TOLERANCE * mean(queue, panel -> panel.f.size);
      while (queue.element().harm > allowed
          && queue.size() < Math.min(2 * before, first.size() + MAX_ADDED)) {
        Panel worst = queue.remove();
        worst.span.halves().forEach(half -> add(half, worst.origin, halves));
        queue.addAll(halves);
        halves.clear();
      }
    }
    List<Panel> panels = new ArrayList<>(queue);
    requireResolved(panels);
    // Neighbours take the same form of the recurrence, and so fill its lanes.
    panels.sort(Comparator.comparingDouble(panel -> panel.span.lower().hi()));
    return panels;
  }

  private static double mean(Collection<Panel> panels, ToDoubleFunction<Panel> value) {
    return panels.stream().mapToDouble(panel -> value.applyAsDouble(panel) * panel.share).sum();
  }

  /** What is left is f's own noise, or else it is unbounded or never settles. */
  private static void requireResolved(List<Panel> panels) {
    double error = mean(panels, panel -> panel.f.error);
    double size = mean(panels, panel -> panel.f.size);
    if (!(error <= Conditioning.HARMLESS * size)) {
      Panel worst =
          Collections.max(panels, Comparator.comparingDouble(panel -> panel.f.error * panel.share));
      throw new ArithmeticException(
          String.format(
              Locale.ROOT,
              "f is unbounded, noisy or too rough between the breakpoints, most of all near x = %s; the error would be about %.0e of its mean size. Leave a singular end to the parameters of a Jacobi basis",
              worst.span.middle().hi(),
              error / size));
    }
  }
}
