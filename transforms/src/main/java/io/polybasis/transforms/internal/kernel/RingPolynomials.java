package io.polybasis.transforms.internal.kernel;

import io.polybasis.transforms.internal.work.Scratch;

/**
 * The polynomials of a recurrence pₖ₊₁ = (aₖy + bₖ)pₖ + pₖ₋₁ at many y, a lane for each. The lanes
 * come in groups, and each group starts where its values begin to matter. One product uses it up.
 */
public final class RingPolynomials {
  public static final int GROUP = SmallMatrix.PANEL;

  /** Starts and ends are multiples of this. */
  public static final int STEPS = 4;

  /**
   * The coefficients for k ≤ steps, of the polynomials below that.
   *
   * @param polarB takes the place of b in the polar groups
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record Coefficients(int steps, double[] a, double[] b, double[] polarB) {}

  final int steps;
  final double[] a;
  private final Coefficients coefficients;

  /** The first k of each group, which never rises from one to the next. */
  final int[] starts;

  /** The first so many groups are polar. */
  final int polarGroups;

  final int lanes;
  final double[] y;

  /** By lane, pₖ and pₖ₊₁ for the even k that it has reached. */
  final double[] even;

  final double[] odd;

  /** Takes the last lanes of y, and for those the values of even and then odd, end to end. */
  public RingPolynomials(
      Coefficients coefficients,
      int[] starts,
      double[] values,
      double[] y,
      int polarLanes,
      Scratch scratch) {
    this.coefficients = coefficients;
    this.starts = starts;
    steps = coefficients.steps;
    a = coefficients.a;
    lanes = starts.length * GROUP;
    polarGroups = Math.max(0, polarLanes - (y.length - lanes)) / GROUP;
    this.y = copy(y, y.length - lanes, scratch);
    even = copy(values, 0, scratch);
    odd = copy(values, lanes, scratch);
  }

  private double[] copy(double[] source, int from, Scratch scratch) {
    double[] copy = scratch.array(lanes);
    System.arraycopy(source, from, copy, 0, lanes);
    return copy;
  }

  public int lanes() {
    return lanes;
  }

  double[] b(int group) {
    return group < polarGroups ? coefficients.polarB : coefficients.b;
  }
}
