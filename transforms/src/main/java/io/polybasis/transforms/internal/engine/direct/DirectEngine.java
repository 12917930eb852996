package io.polybasis.transforms.internal.engine.direct;

import static io.polybasis.transforms.internal.kernel.Kernels.TILE;

import io.polybasis.transforms.internal.engine.Frame;
import io.polybasis.transforms.internal.engine.Product;
import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.run.Scratch;
import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.run.Team;
import java.util.Arrays;
import java.util.Optional;

/** Applies D1 (T∘H) D2 entry by entry, in O(n²) time and O(n) memory. */
public final class DirectEngine implements Stage {
  /** Columns summed apart before they join a row's total. Fewer round less, and cost more. */
  private static final int RUN = 8 * TILE;

  private final Product product;
  private final Frame frame;

  public DirectEngine(Product product) {
    this.product = product;
    frame = new Frame(product, TILE, Integer.MAX_VALUE);
  }

  @Override
  public void apply(double[] x, double[] y, Team team) {
    int length = frame.length();
    try (Scratch scratch = Scratch.open()) {
      double[] in = scratch.array(length);
      double[] out = scratch.array(length);
      for (int parity = 0; parity < frame.stride(); parity++) {
        frame.gather(x, parity, 0, length, in, 0);
        Arrays.fill(out, 0, length, 0);
        int shift = frame.shift(parity);
        if (length <= RUN) {
          multiplyRows(shift, in, out, 0, length);
        } else {
          team.forEach(
              (length + RUN - 1) / RUN,
              k -> multiplyRows(shift, in, out, k * RUN, Math.min(length, (k + 1) * RUN)));
        }
        frame.scatter(out, 0, parity, 0, length, y);
      }
    }
  }

  private void multiplyRows(int shift, double[] in, double[] out, int from, int to) {
    for (int end = frame.length(); end > from; end -= RUN) {
      for (int row = from; row < Math.min(to, end); row += TILE) {
        int start = Math.max(row, end - RUN);
        Kernels.CHOSEN.tiles(frame.toeplitz(), frame.hankel(), shift, in, out, row, start, end);
      }
    }
  }

  @Override
  public Optional<Grouped> grouped() {
    return product.length() <= DenseBatch.MAX_LENGTH
        ? Optional.of(new DenseBatch(product))
        : Optional.empty();
  }

  @Override
  public long bytes() {
    return frame.bytes();
  }

  @Override
  public String toString() {
    return "DIRECT";
  }
}
