package io.polybasis.transforms.internal.recurrence;

import io.polybasis.transforms.internal.kernel.SmallMatrix;
import io.polybasis.transforms.internal.precision.CompensatedSum;
import io.polybasis.transforms.internal.precision.CompensatedVector;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.run.Fold;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.run.StoredMatrix;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.List;

/**
 * A short {@link RecurrenceConversion} written out. A product with that matrix stands unless its
 * terms cancel; then the recurrence does it again.
 */
public final class StoredConversion implements Stage {
  /** Writing the matrix out takes about as long as one recurrence, and at this size 128 KB. */
  private static final int MAX_SIZE = 128;

  /** The terms may add up to this many times the result, whose error then stays under 1e-14. */
  private static final double MAX_CANCELLATION = 24;

  /** An entry under this share of its own term is likely an exact 0, as the recurrence finds it. */
  private static final double VANISHING = 0x1p-40;

  /** An entry's error must stay so many binary orders under its column, to be known well. */
  private static final int SPARE_BITS = 10;

  private final RecurrenceConversion careful;
  private final int size;

  /** The largest magnitude in each column. */
  private final double[] largest;

  private final double[] diagonal;
  private final StoredMatrix matrix;

  /** How far the entries are from 1, in binary orders, or more if one cannot be trusted. */
  private int orders;

  private StoredConversion(RecurrenceConversion careful, int size) {
    this.careful = careful;
    this.size = size;
    largest = new double[size];
    diagonal = new double[size];
    StoredMatrix.Side side = new StoredMatrix.Side(size, Fold.NONE);
    double[][] entries = StoredMatrix.blank(side, side);
    ExtendedVector rounded = new ExtendedVector(size);
    careful.recurrence.forEachColumn(
        (column, j) -> store(column, j, rounded.view(j + 1), entries[0]));
    matrix = new StoredMatrix(side, side, entries, false);
  }

  /** The conversion, written out if it is short and doubles can hold its matrix. */
  public static Pipeline plan(RecurrenceConversion careful, int size, int threads) {
    Pipeline.Shape shape = careful.transposed ? Pipeline.Shape.LOWER : Pipeline.Shape.UPPER;
    if (size <= MAX_SIZE) {
      StoredConversion stored = new StoredConversion(careful, size);
      int change = stored.orders + Math.getExponent((double) size) + 2;
      if (change <= Pipeline.MAX_PLAIN_CHANGE) {
        return new Pipeline(size, List.of(stored), shape, change, threads);
      }
    }
    return new Pipeline(size, List.of(careful), shape, Pipeline.UNBOUNDED, threads);
  }

  private void store(CompensatedVector column, int j, ExtendedVector rounded, double[] entries) {
    CompensatedVector scaled = new CompensatedVector(j + 1);
    CompensatedSum sum = new CompensatedSum();
    for (int i = 0; i <= j; i++) {
      sum.add(careful.fromScale, j, column, i);
      sum.moveTo(scaled, i);
    }
    if (!scaled.round(careful.inverseToScale, rounded, SPARE_BITS)) {
      orders = Pipeline.UNBOUNDED;
    }
    for (int i = 0; i <= j; i++) {
      double entry = ExtendedVector.shifted(rounded.values[i], rounded.tiers[i]);
      int input = careful.transposed ? i : j;
      entries[SmallMatrix.index(i + j - input, input, size)] = entry;
      largest[input] = Math.max(largest[input], Math.abs(entry));
      diagonal[j] = entry;
      if (rounded.values[i] != 0) {
        orders = Math.max(orders, Math.abs(Math.getExponent(entry)));
      }
    }
  }

  @Override
  public void apply(double[] x, double[] y, Team team) {
    try (Scratch scratch = Scratch.open()) {
      double[] product = scratch.array(size);
      matrix.apply(x, product, team);
      if (isSound(x, product)) {
        System.arraycopy(product, 0, y, 0, size);
      } else {
        ExtendedVector vector = ExtendedVector.in(scratch, size);
        vector.load(x, 0);
        careful.apply(vector, team);
        vector.store(0, 0, y);
      }
    }
  }

  private boolean isSound(double[] x, double[] product) {
    double terms = 0;
    double result = 0;
    for (int j = 0; j < size; j++) {
      double magnitude = Math.abs(product[j]);
      if (magnitude < VANISHING * Math.abs(diagonal[j] * x[j])) {
        return false;
      }
      terms += largest[j] * Math.abs(x[j]);
      result = magnitude > result ? magnitude : result;
    }
    return terms <= MAX_CANCELLATION * result;
  }

  @Override
  public void apply(ExtendedVector vector, Team team) {
    careful.apply(vector, team);
  }

  @Override
  public boolean isFinerWithExponents() {
    return true;
  }

  @Override
  public long bytes() {
    // The plain kernels keep a second copy.
    return 2 * matrix.bytes() + careful.bytes();
  }

  @Override
  public String toString() {
    return matrix + ", or " + careful;
  }
}
