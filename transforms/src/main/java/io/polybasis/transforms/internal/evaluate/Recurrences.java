package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.series.RecentTables;

/**
 * A basis's {@link EndTables} from each end, each made on first use. Safe to share between threads.
 */
public final class Recurrences {
  private static final RecentTables<Recurrences> RECENT = new RecentTables<>(Recurrences::new);

  private final ScaledFamily basis;
  private final int size;
  private final boolean hasTwoEnds;

  /** Racing threads may each make one; its fields are final. */
  private final EndTables[] tables = new EndTables[2];

  private Recurrences(ScaledFamily basis, int size) {
    this.basis = basis;
    this.size = size;
    hasTwoEnds = basis.family().nearerEnd(-1) != basis.family().nearerEnd(1);
  }

  /** For at least so many terms. */
  public static Recurrences of(ScaledFamily basis, int terms) {
    return RECENT.of(basis, terms);
  }

  int sides() {
    return hasTwoEnds ? 2 : 1;
  }

  /** 1 for the lower of two ends, and otherwise 0. */
  int side(double x) {
    return hasTwoEnds && x < 0 ? 1 : 0;
  }

  EndTables near(double x) {
    return of(side(x));
  }

  EndTables of(int side) {
    EndTables found = tables[side];
    if (found == null) {
      found = new EndTables(basis, basis.family().nearerEnd(side == 0 ? 1 : -1), size);
      tables[side] = found;
    }
    return found;
  }

  long bytes() {
    return 36L * sides() * size;
  }
}
