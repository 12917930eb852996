package io.polybasis.transforms.internal.engine;

import io.polybasis.transforms.internal.math.Band;
import io.polybasis.transforms.internal.math.Diagonal;
import io.polybasis.transforms.internal.precision.Rounding;
import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;

/**
 * Applies D1 C D2 in one sweep, where C is the identity, a difference or a running sum. The sweep
 * starts at the highest degree, or at the lowest for the transpose.
 */
public record BandedEngine(
    int size, Band band, int stride, Diagonal left, Diagonal right, boolean transposed)
    implements Stage {
  /** Stays in the first-level cache. It is even, so every chunk starts with the same parity. */
  private static final int CHUNK = 1024;

  @Override
  public void apply(double[] x, double[] y, Team team) {
    int step = transposed ? 1 : -1;
    try (Scratch scratch = Scratch.open()) {
      double[] work = scratch.array(CHUNK);
      double[] carried = new double[2 * stride];
      for (int done = 0; done < size; done += CHUNK) {
        int start = transposed ? done : size - 1 - done;
        int count = Math.min(CHUNK, size - done);
        (transposed ? left : right).gather(x, start, step, count, work, 0);
        for (int parity = 0; parity < stride; parity++) {
          if (band == Band.DIFFERENCE) {
            subtractNeighbours(work, parity, count, carried);
          } else if (band == Band.SUM) {
            accumulate(work, parity, count, carried);
          }
        }
        (transposed ? right : left).scatter(work, 0, count, y, start, step);
      }
    }
  }

  private void subtractNeighbours(double[] work, int parity, int count, double[] carried) {
    double previous = carried[parity];
    for (int k = parity; k < count; k += stride) {
      double value = work[k];
      work[k] = value - previous;
      previous = value;
    }
    carried[parity] = previous;
  }

  /** A plain running sum would drift by √n ulp, so this keeps what each addition drops. */
  private void accumulate(double[] work, int parity, int count, double[] carried) {
    double sum = carried[parity];
    double lost = carried[stride + parity];
    for (int k = parity; k < count; k += stride) {
      double next = sum + work[k];
      lost += Rounding.ofSum(sum, work[k], next);
      sum = next;
      work[k] = sum + lost;
    }
    carried[parity] = sum;
    carried[stride + parity] = lost;
  }

  @Override
  public long bytes() {
    return left.bytes() + right.bytes();
  }

  @Override
  public String toString() {
    return band == Band.IDENTITY ? "diagonal" : "banded";
  }
}
