package io.polybasis.transforms.internal.work;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.LinkedBlockingDeque;

/**
 * Work arrays that a thread reuses from call to call, so that plans hold none and a warm call
 * allocates none.
 *
 * <p>Borrowing nests like a stack: closing frees what was taken since the matching open. The
 * garbage collector may reclaim the arrays between calls. Their contents are arbitrary.
 */
public final class Scratch implements AutoCloseable {
  /** Long enough to repay a vector loop's set-up, and short enough for many to stay in cache. */
  public static final int ROW = 256;

  /**
   * With its header a row then fills whole cache lines, so rows allocated together share their
   * alignment. A loop that C2 has aligned on one is aligned on all, and runs a third faster.
   */
  private static final int PADDING = 6;

  /** Calls nest only a few deep, however large the problem. */
  private static final int MAX_DEPTH = 32;

  private static final ThreadLocal<SoftReference<Scratch>> OWN = new ThreadLocal<>();

  /** What virtual threads have given back: no more than were ever in a call at once. */
  private static final Deque<SoftReference<Scratch>> IDLE = new LinkedBlockingDeque<>();

  private static final double[] ZEROS = new double[ROW];

  private double[][] arrays = new double[8][];
  private double[][][] tables = new double[8][][];
  private int[][] ints = new int[4][];

  /** How many of each are taken, at each depth of nesting. */
  private final int[] arraysTaken = new int[MAX_DEPTH];

  private final int[] tablesTaken = new int[MAX_DEPTH];
  private final int[] intsTaken = new int[MAX_DEPTH];
  private int depth;

  private final boolean lent;

  private Scratch(boolean lent) {
    this.lent = lent;
  }

  public static Scratch open() {
    SoftReference<Scratch> kept = OWN.get();
    Scratch scratch = kept == null ? null : kept.get();
    if (scratch == null) {
      scratch = adopt();
    }
    scratch.arraysTaken[scratch.depth + 1] = scratch.arraysTaken[scratch.depth];
    scratch.tablesTaken[scratch.depth + 1] = scratch.tablesTaken[scratch.depth];
    scratch.intsTaken[scratch.depth + 1] = scratch.intsTaken[scratch.depth];
    scratch.depth++;
    return scratch;
  }

  /** A virtual thread is mostly used once, so it borrows from those that have ended their calls. */
  private static Scratch adopt() {
    // Thread.isVirtual is newer than JDK 17.
    boolean virtual = Thread.currentThread().getClass().getName().endsWith("VirtualThread");
    for (SoftReference<Scratch> idle; virtual && (idle = IDLE.pollFirst()) != null; ) {
      Scratch scratch = idle.get();
      if (scratch != null) {
        OWN.set(idle);
        return scratch;
      }
    }
    Scratch scratch = new Scratch(virtual);
    OWN.set(new SoftReference<>(scratch));
    return scratch;
  }

  /** An array of at least this length. */
  public double[] array(int length) {
    int slot = arraysTaken[depth]++;
    if (slot == arrays.length) {
      arrays = Arrays.copyOf(arrays, 2 * slot);
    }
    if (arrays[slot] == null || arrays[slot].length < length) {
      // The collector may need the old array's room for the new one.
      arrays[slot] = null;
      arrays[slot] = new double[length];
    }
    return arrays[slot];
  }

  /** An array of at least this length. */
  public int[] ints(int length) {
    int slot = intsTaken[depth]++;
    if (slot == ints.length) {
      ints = Arrays.copyOf(ints, 2 * slot);
    }
    if (ints[slot] == null || ints[slot].length < length) {
      ints[slot] = null;
      ints[slot] = new int[length];
    }
    return ints[slot];
  }

  /** At least {@code count} arrays of at least {@link #ROW} doubles. */
  public double[][] rows(int count) {
    int slot = tablesTaken[depth]++;
    if (slot == tables.length) {
      tables = Arrays.copyOf(tables, 2 * slot);
    }
    if (tables[slot] == null || tables[slot].length < count) {
      tables[slot] = null;
      tables[slot] = alignedRows(count, ROW);
    }
    return tables[slot];
  }

  /** New rows of at least this length, which share their alignment if it is a multiple of eight. */
  public static double[][] alignedRows(int count, int length) {
    return new double[count][length + PADDING];
  }

  /**
   * Writes so many zeros. JDK 17's fill of doubles is a loop that is slow to start, and a copy is
   * not.
   */
  public static void clear(double[] array, int from, int count) {
    for (int done = 0; done < count; done += ZEROS.length) {
      System.arraycopy(ZEROS, 0, array, from + done, Math.min(ZEROS.length, count - done));
    }
  }

  @Override
  public void close() {
    if (--depth == 0 && lent) {
      SoftReference<Scratch> kept = OWN.get();
      OWN.remove();
      IDLE.offerFirst(kept);
    }
  }
}
