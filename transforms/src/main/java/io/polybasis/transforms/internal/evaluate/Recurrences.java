package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.family.ScaledFamily;
import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * A basis's {@link EndTables} from each end, which take far longer to make than one sum does. So
 * each is made on first use, and those of recent bases are kept until the garbage collector needs
 * their room. Safe to share between threads.
 */
public final class Recurrences {
  private static final int SLOTS = 32;

  /** Longer tables are made to measure, and not kept. */
  private static final int MAX_KEPT_SIZE = 1 << 20;

  private static final AtomicReferenceArray<SoftReference<Recurrences>> RECENT =
      new AtomicReferenceArray<>(SLOTS);

  /** Races only choose a poorer slot. */
  private static int nextSlot;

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
    if (terms > MAX_KEPT_SIZE) {
      return new Recurrences(basis, terms);
    }
    // Rounded up to a quarter of an octave, so that series of about one length share them.
    int grain = Math.max(4, Integer.highestOneBit(terms) / 4);
    int size = (terms + grain - 1) / grain * grain;
    for (int slot = 0; slot < SLOTS; slot++) {
      SoftReference<Recurrences> kept = RECENT.get(slot);
      Recurrences found = kept == null ? null : kept.get();
      if (found != null && found.size == size && found.basis.equals(basis)) {
        return found;
      }
    }
    Recurrences made = new Recurrences(basis, size);
    RECENT.set(nextSlot++ & (SLOTS - 1), new SoftReference<>(made));
    return made;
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
