package io.polybasis.transforms.internal.series;

import io.polybasis.transforms.internal.family.ScaledFamily;
import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;

/**
 * Tables of a basis that take far longer to make than to use. Those of recent bases are kept until
 * the garbage collector needs their room. Safe to share between threads, if the tables are.
 */
public final class RecentTables<T> {
  private static final int SLOTS = 32;

  /** Longer tables are made to measure, and not kept. */
  private static final int MAX_KEPT_SIZE = 1 << 20;

  private record Entry<T>(ScaledFamily basis, int size, T tables) {}

  private final BiFunction<ScaledFamily, Integer, T> maker;
  private final AtomicReferenceArray<SoftReference<Entry<T>>> recent =
      new AtomicReferenceArray<>(SLOTS);

  /** Races only choose a poorer slot. */
  private int nextSlot;

  /** Takes what makes the tables for a basis and a number of terms. */
  public RecentTables(BiFunction<ScaledFamily, Integer, T> maker) {
    this.maker = maker;
  }

  /** For at least so many terms. */
  public T of(ScaledFamily basis, int terms) {
    if (terms > MAX_KEPT_SIZE) {
      return maker.apply(basis, terms);
    }
    // Rounded up to a quarter of an octave, so that series of about one length share them.
    int grain = Math.max(4, Integer.highestOneBit(terms) / 4);
    int size = (terms + grain - 1) / grain * grain;
    for (int slot = 0; slot < SLOTS; slot++) {
      SoftReference<Entry<T>> kept = recent.get(slot);
      Entry<T> found = kept == null ? null : kept.get();
      if (found != null && found.size == size && found.basis.equals(basis)) {
        return found.tables;
      }
    }
    T made = maker.apply(basis, size);
    recent.set(nextSlot++ & (SLOTS - 1), new SoftReference<>(new Entry<>(basis, size, made)));
    return made;
  }
}
