package io.polybasis.transforms.internal.engine.direct;

import static io.polybasis.transforms.internal.kernel.Kernels.TILE;

import io.polybasis.transforms.internal.engine.Engine;
import io.polybasis.transforms.internal.engine.PaddedTriangle;
import io.polybasis.transforms.internal.engine.ToeplitzHankelMatrix;
import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.kernel.Slices;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.lang.ref.SoftReference;
import java.util.Optional;

/** Applies D1 (T∘H) D2 entry by entry, in O(n²) time and O(n) memory. */
public final class DirectEngine implements Engine {
  /** Columns summed apart before they join a row's total. Fewer round less, and cost more. */
  private static final int RUN = 8 * TILE;

  private final ToeplitzHankelMatrix matrix;
  private final PaddedTriangle triangle;

  /** Kept for the next batch while there is room. Racing threads may each make one. */
  private volatile SoftReference<DenseBatch> lastBatch = new SoftReference<>(null);

  public DirectEngine(ToeplitzHankelMatrix matrix) {
    this.matrix = matrix;
    triangle = new PaddedTriangle(matrix, TILE, Integer.MAX_VALUE);
  }

  @Override
  public void apply(double[] x, double[] y, Team team) {
    applyBlock(x, y, 0, matrix.size(), team);
  }

  @Override
  public void applyBlock(double[] x, double[] y, int from, int to, Team team) {
    PaddedTriangle block = triangle.block(from, to);
    int start = block.start() / TILE * TILE;
    int stop = (block.stop() + TILE - 1) / TILE * TILE;
    try (Scratch scratch = Scratch.open()) {
      // The parities lie end to end, each with the shift of h that its place undoes.
      int length = triangle.length();
      double[] in = scratch.array(triangle.stride() * length);
      double[] out = scratch.array(triangle.stride() * length);
      block.gather(x, start, stop, new Slices(in), 0, length);
      for (int parity = 0; parity < triangle.stride(); parity++) {
        int first = parity * length + start;
        int end = parity * length + stop;
        int shift = triangle.shift(parity) - 2 * parity * length;
        Scratch.clear(out, first, end - first);
        if (end - first <= RUN) {
          multiplyRows(shift, in, out, first, end);
        } else {
          team.forEach(
              (end - first + RUN - 1) / RUN,
              k -> multiplyRows(shift, in, out, first + k * RUN, end));
        }
      }
      block.scatter(y, start, stop, new Slices(out), 0, length);
    }
  }

  /** One run of rows, against the columns up to {@code stop}. */
  private void multiplyRows(int shift, double[] in, double[] out, int from, int stop) {
    int to = Math.min(stop, from + RUN);
    for (int end = stop; end > from; end -= RUN) {
      for (int row = from; row < Math.min(to, end); row += TILE) {
        int start = Math.max(row, end - RUN);
        Kernels.CHOSEN.tiles(triangle.symbols(), shift, in, out, row, start, end);
      }
    }
  }

  @Override
  public Optional<Grouped> grouped() {
    if (matrix.length() > DenseBatch.MAX_LENGTH) {
      return Optional.empty();
    }
    DenseBatch dense = lastBatch.get();
    if (dense == null) {
      dense = new DenseBatch(matrix);
      lastBatch = new SoftReference<>(dense);
    }
    return Optional.of(dense);
  }

  @Override
  public long bytes() {
    return triangle.bytes();
  }

  @Override
  public String toString() {
    return "DIRECT";
  }
}
