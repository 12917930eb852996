package io.polybasis.transforms.internal.recurrence;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.math.PreciseDiagonal;
import io.polybasis.transforms.internal.route.ScaledFamily;
import io.polybasis.transforms.internal.run.ExtendedStage;
import io.polybasis.transforms.internal.work.Team;
import java.util.Optional;

/** A conversion between any two bases, or its transpose, in O(n²) time and O(n) memory. */
public final class RecurrenceConversion implements ExtendedStage {
  /** At this size one product takes some seconds. */
  public static final int MAX_SIZE = 1 << 14;

  private final MatrixRecurrence recurrence;
  private final PreciseDiagonal fromScale;
  private final PreciseDiagonal inverseToScale;
  private final boolean transposed;
  private final DecimalConversion inMoreDigits;

  public RecurrenceConversion(ScaledFamily from, ScaledFamily to, int size, boolean transposed) {
    recurrence = new MatrixRecurrence(from.family(), size, to.family(), size);
    fromScale = new PreciseDiagonal(from.scale(), size);
    inverseToScale = new PreciseDiagonal(to.scale().reciprocal(), size);
    this.transposed = transposed;
    inMoreDigits = new DecimalConversion(from, to, transposed, Optional.empty());
  }

  @Override
  public void apply(ExtendedVector vector, Team team) {
    ExtendedVector result = new ExtendedVector(vector.size);
    if (multiply(vector).round(transposed ? fromScale : inverseToScale, result)) {
      vector.copy(result);
    } else {
      vector.copy(inMoreDigits.apply(vector));
    }
  }

  private CompensatedVector multiply(ExtendedVector x) {
    if (transposed) {
      return recurrence.moments(CompensatedVector.of(x, x.size, inverseToScale));
    }
    CompensatedVector one = new CompensatedVector(1);
    one.values[0] = 1;
    one.tiers[0] = 0;
    return recurrence.sum(CompensatedVector.of(x, Math.max(1, x.length()), fromScale), one);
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
