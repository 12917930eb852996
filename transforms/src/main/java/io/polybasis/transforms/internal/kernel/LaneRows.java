package io.polybasis.transforms.internal.kernel;

import io.polybasis.transforms.internal.work.Scratch;

/**
 * Many short vectors turned on their side: entry k of each is in row k, so that a step on all of
 * them is one long loop at a single index, which C2 vectorises. All rows come from one table, and
 * so share their alignment.
 */
public final class LaneRows {
  /** A copy takes this many entries of each vector at a time, which is a cache line. */
  private static final int LINE = 8;

  private LaneRows() {}

  public static void clear(double[][] rows, int from, int to, int lanes) {
    for (int i = from; i < to; i++) {
      Scratch.clear(rows[i], 0, lanes);
    }
  }

  /**
   * Puts entry k of each vector into rows[row + k], for k &lt; length. The first members of pairs
   * take the first half of the lanes.
   */
  static void load(Slices vectors, int length, int count, double[][] rows, int row) {
    for (int member = 0; member < vectors.members(); member++) {
      load(vectors, member, length, vectors.group(count), rows, row);
    }
  }

  /** Does so for one member of each of so many pairs. */
  static void load(Slices vectors, int member, int length, int groups, double[][] rows, int row) {
    double[] flat = vectors.array;
    int start = vectors.start(member);
    int stride = vectors.stride();
    int lane = member * groups;
    int k = 0;
    for (; k + LINE <= length; k += LINE) {
      double[] r0 = rows[row + k];
      double[] r1 = rows[row + k + 1];
      double[] r2 = rows[row + k + 2];
      double[] r3 = rows[row + k + 3];
      double[] r4 = rows[row + k + 4];
      double[] r5 = rows[row + k + 5];
      double[] r6 = rows[row + k + 6];
      double[] r7 = rows[row + k + 7];
      for (int v = lane, i = start + k; v < lane + groups; v++, i += stride) {
        r0[v] = flat[i];
        r7[v] = flat[i + 7];
        r1[v] = flat[i + 1];
        r2[v] = flat[i + 2];
        r3[v] = flat[i + 3];
        r4[v] = flat[i + 4];
        r5[v] = flat[i + 5];
        r6[v] = flat[i + 6];
      }
    }
    for (; k < length; k++) {
      for (int v = 0; v < groups; v++) {
        rows[row + k][lane + v] = flat[start + v * stride + k];
      }
    }
  }

  /**
   * Adds or writes the first rows, a multiple of eight, to the vectors' entries from {@code entry}
   * on.
   */
  static void unload(
      double[][] rows, int length, int count, Slices vectors, int entry, boolean adds) {
    double[] flat = vectors.array;
    int groups = vectors.group(count);
    int stride = vectors.stride();
    for (int k = 0; k < length; k += LINE) {
      double[] r0 = rows[k];
      double[] r1 = rows[k + 1];
      double[] r2 = rows[k + 2];
      double[] r3 = rows[k + 3];
      double[] r4 = rows[k + 4];
      double[] r5 = rows[k + 5];
      double[] r6 = rows[k + 6];
      double[] r7 = rows[k + 7];
      for (int member = 0; member < vectors.members(); member++) {
        int i = vectors.start(member) + entry + k;
        for (int v = member * groups; v < (member + 1) * groups; v++, i += stride) {
          if (adds) {
            flat[i] += r0[v];
            flat[i + 7] += r7[v];
            flat[i + 1] += r1[v];
            flat[i + 2] += r2[v];
            flat[i + 3] += r3[v];
            flat[i + 4] += r4[v];
            flat[i + 5] += r5[v];
            flat[i + 6] += r6[v];
          } else {
            flat[i] = r0[v];
            flat[i + 7] = r7[v];
            flat[i + 1] = r1[v];
            flat[i + 2] = r2[v];
            flat[i + 3] = r3[v];
            flat[i + 4] = r4[v];
            flat[i + 5] = r5[v];
            flat[i + 6] = r6[v];
          }
        }
      }
    }
  }

  /** Puts entry k of vector v into rows[k][v], for k &lt; length. */
  public static void load(double[][] vectors, int length, int count, double[][] rows) {
    transpose(vectors, count, length, rows);
  }

  /** The reverse. */
  public static void store(double[][] rows, int length, int count, double[][] vectors) {
    transpose(rows, length, count, vectors);
  }

  /**
   * to[j][i] = from[i][j]. Eight arrays are read together, so that cache lines are written whole.
   */
  private static void transpose(double[][] from, int height, int width, double[][] to) {
    int i = 0;
    for (; i + LINE <= height; i += LINE) {
      double[] r0 = from[i];
      double[] r1 = from[i + 1];
      double[] r2 = from[i + 2];
      double[] r3 = from[i + 3];
      double[] r4 = from[i + 4];
      double[] r5 = from[i + 5];
      double[] r6 = from[i + 6];
      double[] r7 = from[i + 7];
      for (int j = 0; j < width; j++) {
        double[] line = to[j];
        line[i] = r0[j];
        line[i + 7] = r7[j];
        line[i + 1] = r1[j];
        line[i + 2] = r2[j];
        line[i + 3] = r3[j];
        line[i + 4] = r4[j];
        line[i + 5] = r5[j];
        line[i + 6] = r6[j];
      }
    }
    for (; i < height; i++) {
      for (int j = 0; j < width; j++) {
        to[j][i] = from[i][j];
      }
    }
  }
}
