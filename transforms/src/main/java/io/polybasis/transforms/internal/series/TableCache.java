package io.polybasis.transforms.internal.series;

import io.polybasis.transforms.internal.nodal.EndTables;
import io.polybasis.transforms.internal.route.ScaledFamily;
import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The recurrence tables of recent bases, which take far longer to make than one sum does. The
 * garbage collector may reclaim them. Safe to share between threads.
 */
final class TableCache {
  private static final int SLOTS = 32;

  /** Longer tables are made to measure, and not kept. */
  private static final int MAX_KEPT_SIZE = 1 << 20;

  private record Entry(Object key, EndTables tables) {}

  private static final AtomicReferenceArray<SoftReference<Entry>> RECENT =
      new AtomicReferenceArray<>(SLOTS);

  /** Races only choose a poorer slot. */
  private static int nextSlot;

  private TableCache() {}

  /** Tables of at least this size, for the basis that the key stands for. */
  static EndTables find(Object key, ScaledFamily basis, double end, int size) {
    if (size > MAX_KEPT_SIZE) {
      return new EndTables(basis, end, size);
    }
    // Rounded up to a quarter of an octave, so that series of about one length share them.
    int grain = Math.max(4, Integer.highestOneBit(size) / 4);
    int rounded = (size + grain - 1) / grain * grain;
    for (int slot = 0; slot < SLOTS; slot++) {
      SoftReference<Entry> kept = RECENT.get(slot);
      Entry entry = kept == null ? null : kept.get();
      if (entry != null
          && entry.tables.end == end
          && entry.tables.slopes.length == rounded
          && entry.key.equals(key)) {
        return entry.tables;
      }
    }
    EndTables tables = new EndTables(basis, end, rounded);
    RECENT.set(nextSlot++ & (SLOTS - 1), new SoftReference<>(new Entry(key, tables)));
    return tables;
  }
}
