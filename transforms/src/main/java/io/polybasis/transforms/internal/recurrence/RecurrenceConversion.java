package io.polybasis.transforms.internal.recurrence;

import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.precision.CompensatedVector;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.run.ExtendedStage;
import io.polybasis.transforms.internal.work.Team;
import java.util.Optional;

/** A conversion between any two bases, or its transpose, in O(n²) time and O(n) memory. */
public final class RecurrenceConversion implements ExtendedStage {
  /** At this size one product takes some seconds. */
  public static final int MAX_SIZE = 1 << 14;

  final MatrixRecurrence recurrence;
  final CompensatedVector fromScale;
  final CompensatedVector inverseToScale;
  final boolean transposed;
  private final DecimalConversion inMoreDigits;

  public RecurrenceConversion(ScaledFamily from, ScaledFamily to, int size, boolean transposed) {
    recurrence = new MatrixRecurrence(from.family(), to.family()::recurrence, size);
    fromScale = from.scale().precise(size);
    inverseToScale = to.scale().reciprocal().precise(size);
    this.transposed = transposed;
    inMoreDigits = new DecimalConversion(from, to, transposed, Optional.empty());
  }

  @Override
  public void apply(ExtendedVector vector, Team team) {
    ExtendedVector result = new ExtendedVector(vector.size);
    if (multiply(vector).round(transposed ? fromScale : inverseToScale, result, 0)) {
      vector.copy(result);
    } else {
      vector.copy(inMoreDigits.apply(vector));
    }
  }

  private CompensatedVector multiply(ExtendedVector x) {
    if (transposed) {
      return recurrence.moments(CompensatedVector.of(x, x.size, inverseToScale));
    }
    return recurrence.sum(CompensatedVector.of(x, Math.max(1, x.length()), fromScale));
  }

  @Override
  public long bytes() {
    return recurrence.bytes() + fromScale.bytes() + inverseToScale.bytes();
  }

  @Override
  public String toString() {
    return "recurrence in double-double";
  }
}
