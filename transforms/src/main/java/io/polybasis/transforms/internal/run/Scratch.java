package io.polybasis.transforms.internal.run;

import java.lang.ref.SoftReference;
import java.util.Arrays;

/**
 * Work arrays that a thread reuses from call to call, so that plans hold none and a warm call
 * allocates none.
 *
 * <p>Borrowing nests like a stack: closing a scratch frees what was taken from it. The arrays are
 * softly held, so the collector may take them between calls. Their contents are arbitrary.
 */
public final class Scratch implements AutoCloseable {
  private static final ThreadLocal<SoftReference<Shelf>> SHELVES = new ThreadLocal<>();

  private final Shelf shelf;
  private final int arraysBefore;
  private final int tablesBefore;

  private Scratch(Shelf shelf) {
    this.shelf = shelf;
    arraysBefore = shelf.arraysTaken;
    tablesBefore = shelf.tablesTaken;
  }

  public static Scratch open() {
    SoftReference<Shelf> kept = SHELVES.get();
    Shelf shelf = kept == null ? null : kept.get();
    if (shelf == null) {
      shelf = new Shelf();
      SHELVES.set(new SoftReference<>(shelf));
    }
    return new Scratch(shelf);
  }

  /** An array of at least this length. */
  public double[] array(int length) {
    int slot = shelf.arraysTaken++;
    if (slot == shelf.arrays.length) {
      shelf.arrays = Arrays.copyOf(shelf.arrays, 2 * slot);
    }
    if (shelf.arrays[slot] == null || shelf.arrays[slot].length < length) {
      shelf.arrays[slot] = null;
      shelf.arrays[slot] = new double[length];
    }
    return shelf.arrays[slot];
  }

  /** At least {@code count} arrays of {@link #ROW} doubles. */
  public double[][] rows(int count) {
    int slot = shelf.tablesTaken++;
    if (slot == shelf.tables.length) {
      shelf.tables = Arrays.copyOf(shelf.tables, 2 * slot);
    }
    if (shelf.tables[slot] == null || shelf.tables[slot].length < count) {
      shelf.tables[slot] = null;
      shelf.tables[slot] = new double[count][ROW];
    }
    return shelf.tables[slot];
  }

  /** Long enough to repay a vector loop's set-up, and short enough for many to stay in cache. */
  public static final int ROW = 256;

  @Override
  public void close() {
    shelf.arraysTaken = arraysBefore;
    shelf.tablesTaken = tablesBefore;
  }

  private static final class Shelf {
    double[][] arrays = new double[8][];
    double[][][] tables = new double[8][][];
    int arraysTaken;
    int tablesTaken;
  }
}
