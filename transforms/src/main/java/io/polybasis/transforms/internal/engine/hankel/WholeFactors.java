package io.polybasis.transforms.internal.engine.hankel;

import io.polybasis.hankel.PsdFactor;
import io.polybasis.transforms.internal.math.Symbol;
import java.util.Arrays;

/** The columns of one PSD factor of all of H, which serve every panel and both sides. */
record WholeFactors(PsdFactor factor) implements Factors {
  /** The rows generated at a time for the check. */
  private static final int BLOCK = 4096;

  /** ‖BBᵀ − H‖/‖H‖ in the Frobenius norm, from every anti-diagonal: samples could miss one. */
  double error(Symbol hankel) {
    int size = (int) factor.size();
    double errors = 0;
    double norm = 0;
    // The first row and the last meet them all.
    for (int row : new int[] {0, size - 1}) {
      for (int from = row == 0 ? 0 : 1; from < size; from += BLOCK) {
        double[] entries = row(row, from, Math.min(BLOCK, size - from));
        for (int c = 0; c < entries.length; c++) {
          double exact = hankel.at(row + from + c);
          int length = row == 0 ? from + c + 1 : size - from - c;
          errors += length * (entries[c] - exact) * (entries[c] - exact);
          norm += length * exact * exact;
        }
      }
    }
    return errors == 0 ? 0 : Math.sqrt(errors / norm);
  }

  private double[] row(int row, int from, int count) {
    double[] entries = new double[count];
    for (int r = 0; r < rank(); r++) {
      double weight = factor.column(r, row, 1)[0];
      double[] column = factor.column(r, from, count);
      for (int c = 0; c < count; c++) {
        entries[c] += weight * column[c];
      }
    }
    return entries;
  }

  @Override
  public int rank() {
    return factor.rank();
  }

  @Override
  public void left(int r, int start, int count, double[] out) {
    int skip = Math.max(0, -start);
    Arrays.fill(out, 0, skip, 0);
    System.arraycopy(factor.column(r, start + skip, count - skip), 0, out, skip, count - skip);
  }

  @Override
  public void right(int r, int parity, int start, int count, double[] out) {
    left(r, start + parity, count, out);
  }

  @Override
  public long bytes() {
    return 0;
  }
}
