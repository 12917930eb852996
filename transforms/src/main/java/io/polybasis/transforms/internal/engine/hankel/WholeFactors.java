package io.polybasis.transforms.internal.engine.hankel;

import io.polybasis.hankel.PsdFactor;
import java.util.Arrays;

/** The columns of one PSD factor of all of H, which serve every panel and both sides. */
record WholeFactors(PsdFactor factor) implements Factors {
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
