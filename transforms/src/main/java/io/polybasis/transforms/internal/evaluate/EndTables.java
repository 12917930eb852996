package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.family.EndRecurrence;
import io.polybasis.transforms.internal.family.Recurrence;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.numbers.core.DD;

/**
 * A basis's {@link EndRecurrence} in doubles, for the points nearer to one end than to the other.
 *
 * <p>Near an end the plain recurrence has two nearly equal roots, and loses up to n² ulp. Reinsch's
 * form runs on the differences rₖ − rₖ₋₁ and on the distance from that end, and does not.
 */
final class EndTables {
  final double end;

  /** The basis's polynomials over those of the recurrence. */
  final ExtendedVector atEnd;

  final double[] slopes;
  final double[] offsets;

  /** One longer than the others. */
  final double[] carries;

  /** Whether the values of {@link #atEnd} are its entries, with no exponents. */
  final boolean isPlain;

  /**
   * With a large parameter at this end, the first polynomials oscillate only near the weight's
   * mean, and their steps cancel by the parameter's root. These offsets for the distance from that
   * mean avoid it.
   */
  final double[] centredOffsets;

  final double centre;

  EndTables(ScaledFamily basis, double end, int size) {
    this.end = end;
    EndRecurrence recurrence = basis.family().recurrenceFrom(end);
    atEnd = recurrence.atEnd().times(basis.scale()).extended(size);
    slopes = new double[size];
    offsets = new double[size];
    carries = new double[size + 1];
    double power = basis.family().weight().map(weight -> weight.powerAt(DD.of(end))).orElse(0.0);
    centredOffsets =
        new double
            [Math.min(
                size,
                (int) Math.max(0, power) / ForwardRecurrence.CHUNK * ForwardRecurrence.CHUNK)];
    Recurrence first = recurrence.steps().apply(0);
    centre = -first.offset().hi() / first.slope().hi();
    IntFunction<Recurrence> steps =
        end == recurrence.end() ? recurrence.steps() : dividedAtEnd(recurrence, size)::get;
    isPlain = Arrays.stream(atEnd.tiers).allMatch(tier -> tier == 0);
    for (int k = 0; k < size; k++) {
      Recurrence step = steps.apply(k);
      slopes[k] = step.slope().hi();
      offsets[k] = step.offset().hi();
      carries[k] = step.carry().hi();
      if (k < centredOffsets.length) {
        centredOffsets[k] = step.slope().multiply(centre).add(step.offset()).hi();
      }
    }
  }

  /**
   * For a family with no formula for its values at the end. It multiplies {@link #atEnd} by them.
   */
  private List<Recurrence> dividedAtEnd(EndRecurrence plain, int size) {
    List<Recurrence> steps = new ArrayList<>();
    ExtendedVector values = new ExtendedVector(size);
    ScaledDoubleDouble value = ScaledDoubleDouble.ONE;
    DD inverse = DD.ZERO;
    for (int k = 0; k < size; k++) {
      values.set(k, value);
      Recurrence step = plain.steps().apply(k);
      DD carry = step.carry().multiply(inverse);
      DD ratio = step.slope().multiply(end).add(step.offset()).subtract(carry);
      inverse = ratio.reciprocal();
      value = value.times(ratio);
      steps.add(
          new Recurrence(
              step.slope().multiply(inverse),
              step.offset().multiply(inverse),
              carry.multiply(inverse)));
    }
    atEnd.multiply(values);
    return steps;
  }

  /** The distance from the end is exact from halfway there on, and always if the end is 0. */
  boolean takesDifferences(double x) {
    return Math.abs(x) >= Math.abs(end) / 2;
  }
}
