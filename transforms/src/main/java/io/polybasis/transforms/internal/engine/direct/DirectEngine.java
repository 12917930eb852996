package io.polybasis.transforms.internal.engine.direct;

import static io.polybasis.transforms.internal.kernel.Kernels.TILE;

import io.polybasis.transforms.internal.engine.Engine;
import io.polybasis.transforms.internal.engine.PaddedTriangle;
import io.polybasis.transforms.internal.engine.ToeplitzHankelMatrix;
import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.kernel.Slices;
import io.polybasis.transforms.internal.kernel.SmallMatrix;
import io.polybasis.transforms.internal.run.Fold;
import io.polybasis.transforms.internal.run.StoredMatrix;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.lang.ref.SoftReference;
import java.util.Optional;

/**
 * Applies D1 (T∘H) D2 entry by entry, in O(n²) time and O(n) memory. It writes out a short matrix,
 * which halves the arithmetic.
 */
public final class DirectEngine implements Engine {
  /** Columns summed apart before they join a row's total. Fewer round less, and cost more. */
  private static final int RUN = 8 * TILE;

  /** Up to this length of a parity, writing out a conversion is a small part of planning it. */
  private static final int MAX_STORED_ALONE = 64;

  /** For a batch. Beyond this a triangle outgrows the second-level cache. */
  private static final int MAX_STORED = 512;

  private final ToeplitzHankelMatrix matrix;

  /** Null until a block of a matrix that is stored needs it. */
  private volatile PaddedTriangle padded;

  /** Kept for the next call while there is room. Racing threads may each make one. */
  private volatile SoftReference<StoredMatrix> stored = new SoftReference<>(null);

  public DirectEngine(ToeplitzHankelMatrix matrix) {
    this.matrix = matrix;
    padded = isStoredAlone() ? null : triangle();
  }

  private PaddedTriangle triangle() {
    if (padded == null) {
      padded = new PaddedTriangle(matrix, TILE, Integer.MAX_VALUE);
    }
    return padded;
  }

  @Override
  public void apply(double[] x, double[] y, Team team) {
    if (isStoredAlone()) {
      stored().apply(x, y, team);
    } else {
      applyBlock(x, y, 0, matrix.size(), team);
    }
  }

  @Override
  public void applyBlock(double[] x, double[] y, int from, int to, Team team) {
    PaddedTriangle triangle = triangle();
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
        Kernels.CHOSEN.tiles(padded.symbols(), shift, in, out, row, start, end);
      }
    }
  }

  private boolean isStoredAlone() {
    return matrix.smooth() && matrix.size() <= MAX_STORED_ALONE * matrix.stride();
  }

  @Override
  public Optional<Grouped> grouped(int vectors) {
    return isStoredAlone() || (vectors >= MIN_GROUPED && matrix.length() <= MAX_STORED)
        ? Optional.of(stored())
        : Optional.empty();
  }

  private StoredMatrix stored() {
    StoredMatrix kept = stored.get();
    if (kept == null) {
      kept = writtenOut();
      stored = new SoftReference<>(kept);
    }
    return kept;
  }

  private StoredMatrix writtenOut() {
    int stride = matrix.stride();
    double[] t = new double[matrix.length()];
    matrix.toeplitz().fill(0, t.length, t, 0);
    double[] h = new double[(2 * matrix.size() - 2) / stride + 1];
    matrix.hankel().fill(0, h.length, h, 0);
    StoredMatrix.Side side =
        new StoredMatrix.Side(matrix.size(), stride == 1 ? Fold.NONE : Fold.PARITY);
    double[][] entries = StoredMatrix.blank(side, side);
    for (int parity = 0; parity < stride; parity++) {
      int length = matrix.length(parity);
      double[] left = new double[length];
      for (int j = 0; j < length; j++) {
        left[j] = matrix.left().at(stride * j + parity);
        double right = matrix.right().at(stride * j + parity);
        for (int i = 0; i <= j; i++) {
          int at =
              matrix.transposed()
                  ? SmallMatrix.index(j, length - 1 - i, length)
                  : SmallMatrix.index(i, j, length);
          entries[parity][at] = left[i] * right * (t[j - i] * h[i + j + parity]);
        }
      }
    }
    return new StoredMatrix(side, side, entries, matrix.transposed());
  }

  @Override
  public long bytes() {
    // The plain kernels keep a second copy of a stored matrix.
    return isStoredAlone()
        ? 16L * matrix.size() * (matrix.length() + SmallMatrix.PANEL)
        : padded.bytes();
  }

  @Override
  public String toString() {
    return "DIRECT";
  }
}
