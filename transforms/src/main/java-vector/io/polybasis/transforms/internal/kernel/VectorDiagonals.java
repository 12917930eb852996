package io.polybasis.transforms.internal.kernel;

import static io.polybasis.transforms.internal.kernel.Lanes.LANES;
import static io.polybasis.transforms.internal.kernel.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polybasis.transforms.internal.math.Diagonal;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/**
 * {@link Kernels#gather} and {@link Kernels#scatter} on two vectors of the caller's array at a
 * time, with the same bits as in scalar code. Each returns how many entries of a work vector it has
 * done. Two lanes do none, since C2 has no shuffles for them.
 */
final class VectorDiagonals {
  private static final VectorShuffle<Double> EVENS =
      VectorShuffle.fromOp(SPECIES, k -> 2 * k % LANES);
  private static final VectorShuffle<Double> ODDS =
      VectorShuffle.fromOp(SPECIES, k -> (2 * k + 1) % LANES);
  private static final VectorShuffle<Double> LOWER_TWICE =
      VectorShuffle.fromOp(SPECIES, k -> k / 2);
  private static final VectorShuffle<Double> UPPER_TWICE =
      VectorShuffle.fromOp(SPECIES, k -> (LANES + k) / 2);
  private static final VectorMask<Double> UPPER_HALF =
      VectorMask.fromLong(SPECIES, -1L << (LANES / 2));
  private static final VectorMask<Double> ODD_LANES = VectorMask.fromLong(SPECIES, 0xAA);
  private static final double[] LANE_NUMBERS = {
    0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
  };

  private VectorDiagonals() {}

  static int gather(Diagonal d, double[] x, int start, int count, Slices work) {
    int length = length(count, work);
    double[] table = d.table();
    double[] into = work.array;
    boolean paired = work.members() == 2;
    int first = work.start(0);
    int second = paired ? work.start(1) : first + LANES;
    DoubleVector intercept = broadcast(SPECIES, d.intercept());
    DoubleVector slope = broadcast(SPECIES, d.slope());
    for (int k = 0; k < length; k += 2 * LANES) {
      DoubleVector a = fromArray(SPECIES, x, start + k);
      DoubleVector b = fromArray(SPECIES, x, start + k + LANES);
      if (table != null) {
        a = a.mul(fromArray(SPECIES, table, start + k));
        b = b.mul(fromArray(SPECIES, table, start + k + LANES));
      } else {
        DoubleVector index = broadcast(SPECIES, (double) (start + k));
        a = a.mul(index.add(fromArray(SPECIES, LANE_NUMBERS, 0)).mul(slope).add(intercept));
        b = b.mul(index.add(fromArray(SPECIES, LANE_NUMBERS, LANES)).mul(slope).add(intercept));
      }
      if (paired) {
        a.rearrange(EVENS).blend(b.rearrange(EVENS), UPPER_HALF).intoArray(into, first + (k >> 1));
        a.rearrange(ODDS).blend(b.rearrange(ODDS), UPPER_HALF).intoArray(into, second + (k >> 1));
      } else {
        a.intoArray(into, first + k);
        b.intoArray(into, second + k);
      }
    }
    if (start == 0 && length > 0) {
      into[first] = d.at(0) * x[0];
    }
    return work.group(length);
  }

  static int scatter(Diagonal d, double[] y, int start, int count, Slices work) {
    int length = length(count, work);
    double[] table = d.table();
    double[] from = work.array;
    boolean paired = work.members() == 2;
    int first = work.start(0);
    int second = paired ? work.start(1) : first + LANES;
    DoubleVector intercept = broadcast(SPECIES, d.intercept());
    DoubleVector slope = broadcast(SPECIES, d.slope());
    for (int k = 0; k < length; k += 2 * LANES) {
      DoubleVector a = fromArray(SPECIES, from, first + work.group(k));
      DoubleVector b = fromArray(SPECIES, from, second + work.group(k));
      if (paired) {
        DoubleVector lower = a.rearrange(LOWER_TWICE).blend(b.rearrange(LOWER_TWICE), ODD_LANES);
        b = a.rearrange(UPPER_TWICE).blend(b.rearrange(UPPER_TWICE), ODD_LANES);
        a = lower;
      }
      if (table != null) {
        a.mul(fromArray(SPECIES, table, start + k)).intoArray(y, start + k);
        b.mul(fromArray(SPECIES, table, start + k + LANES)).intoArray(y, start + k + LANES);
      } else {
        DoubleVector index = broadcast(SPECIES, (double) (start + k));
        DoubleVector lower = index.add(fromArray(SPECIES, LANE_NUMBERS, 0));
        DoubleVector upper = index.add(fromArray(SPECIES, LANE_NUMBERS, LANES));
        a.mul(lower.mul(slope).add(intercept)).intoArray(y, start + k);
        b.mul(upper.mul(slope).add(intercept)).intoArray(y, start + k + LANES);
      }
    }
    if (start == 0 && length > 0) {
      y[0] = d.at(0) * from[first];
    }
    return work.group(length);
  }

  private static int length(int count, Slices work) {
    return LANES == 2 ? 0 : (count * work.members()) & -(2 * LANES);
  }
}
