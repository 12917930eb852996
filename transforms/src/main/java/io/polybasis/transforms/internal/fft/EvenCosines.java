package io.polybasis.transforms.internal.fft;

import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.Optional;

/**
 * Cosine sums at n evenly spaced angles that descend from π to 0, by one DCT. Terms beyond the n-th
 * take the place of those that have the same values there.
 */
public abstract sealed class EvenCosines implements Cosines
    permits EndpointCosines, MidpointCosines {
  final int size;

  /** The angles are π/intervals apart. */
  private final int intervals;

  /** Made for the first batch. Racing threads may each make one. */
  private volatile RowCosines acrossVectors;

  EvenCosines(int size, int intervals) {
    this.size = size;
    this.intervals = intervals;
  }

  /** yⱼ = Σ cₖ cos kθⱼ, for n terms. */
  public abstract void synthesise(double[] c, double[] y, Team team);

  /** cₖ = Σ yⱼ cos kθⱼ, for n terms. */
  public abstract void analyse(double[] y, double[] c, Team team);

  /** The degree under n whose cosine is ± that of degree k; or n, if that is 0 at every angle. */
  private int alias(int k) {
    return Math.abs(k - 2 * intervals * periods(k));
  }

  private int periods(int k) {
    return (k + intervals) / (2 * intervals);
  }

  /** Half a step from the ends, each period changes the sign. */
  private double sign(int k) {
    return intervals == size && periods(k) % 2 == 1 ? -1 : 1;
  }

  @Override
  public final void toValues(double[] c, int terms, double[] values, Team team) {
    if (terms == size) {
      synthesise(c, values, team);
      return;
    }
    try (Scratch scratch = Scratch.open()) {
      double[] folded = scratch.array(size + 1);
      Scratch.clear(folded, 0, size + 1);
      // From the small end, so that the large terms do not absorb the small ones.
      for (int k = terms - 1; k >= size; k--) {
        folded[alias(k)] += sign(k) * c[k];
      }
      for (int k = 0; k < Math.min(terms, size); k++) {
        folded[k] += c[k];
      }
      synthesise(folded, values, team);
    }
  }

  @Override
  public final void transposed(double[] values, double[] c, int terms, Team team) {
    if (terms >= size) {
      analyse(values, c, team);
      for (int k = size; k < terms; k++) {
        c[k] = alias(k) == size ? 0 : sign(k) * c[alias(k)];
      }
      return;
    }
    try (Scratch scratch = Scratch.open()) {
      double[] all = scratch.array(size);
      analyse(values, all, team);
      System.arraycopy(all, 0, c, 0, terms);
    }
  }

  @Override
  public final Optional<Stage.Grouped> grouped(int terms, boolean transposed) {
    int length = intervals == size ? size : 2 * intervals;
    if (size <= 2
        || terms > size
        || length % 2 == 1
        || length > RowCosines.MAX_LENGTH
        || !ColumnFft.takes(length)) {
      return Optional.empty();
    }
    if (acrossVectors == null) {
      acrossVectors = new RowCosines(size, length);
    }
    RowCosines cosines = acrossVectors;
    return Optional.of((x, y, count) -> cosines.apply(x, y, count, terms, transposed));
  }

  /** The tables are largest just past a power of two. */
  @Override
  public final long bytes() {
    return 16 * 8L * size;
  }
}
