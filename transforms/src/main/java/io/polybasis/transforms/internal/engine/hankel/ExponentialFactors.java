package io.polybasis.transforms.internal.engine.hankel;

import io.polybasis.hankel.ExponentialSum;
import io.polybasis.transforms.internal.kernel.FourierKernels;
import io.polybasis.transforms.internal.work.Scratch;
import java.util.Arrays;

/**
 * A panel's factors as combinations of the exponentials that fit its symbol.
 *
 * <p>Since e^(−y(s + c)) = e^(−ys) e^(−yc), one table over the pieces' starts s and one over the
 * offsets c generate them all.
 */
final class ExponentialFactors implements Factors {
  /** An offset is a multiple of this and a rest, which saves three exponentials in four. */
  private static final int STRIDE = 64;

  private final Panel panel;
  private final Skeleton skeleton;

  /** Indexed by pieces, counted back from the panel's end, and then by exponential. */
  private final double[][] rowStarts;

  private final double[][] columnStarts;

  /** Each exponential at the offsets within a piece. */
  private final double[][] offsets;

  private final double[][] parities;

  /** Takes a fit of h on [panel.from, 2·panel.to − 1]. */
  ExponentialFactors(Panel panel, ExponentialSum fit, Skeleton skeleton) {
    this.panel = panel;
    this.skeleton = skeleton;
    // The kernel takes four at a time; the extra terms have weight zero.
    double[] rates = Arrays.copyOf(fit.rates(), (fit.rank() + 3) / 4 * 4);
    rowStarts = new double[panel.rowPieces()][];
    Arrays.setAll(rowStarts, k -> decays(rates, Math.max(0, panel.start(k))));
    columnStarts = new double[panel.columnPieces()][];
    Arrays.setAll(columnStarts, k -> decays(rates, panel.start(k) - panel.from()));
    offsets = new double[rates.length][panel.piece()];
    for (int e = 0; e < rates.length; e++) {
      for (int c = 0; c < panel.piece(); c++) {
        int rest = c % STRIDE;
        offsets[e][c] =
            c == rest || rest == 0
                ? Math.exp(-rates[e] * c)
                : offsets[e][c - rest] * offsets[e][rest];
      }
    }
    parities = new double[][] {decays(rates, 0), decays(rates, 1)};
  }

  /** e^(−y·t) for each rate y. */
  static double[] decays(double[] rates, double t) {
    double[] values = new double[rates.length];
    for (int e = 0; e < rates.length; e++) {
      values[e] = Math.exp(-rates[e] * t);
    }
    return values;
  }

  @Override
  public int rank() {
    return skeleton.rank();
  }

  @Override
  public void left(int r, int start, int count, double[] out) {
    // The first piece is generated from row 0, since a fast term could overflow before it.
    generate(skeleton.left(r), rowStarts[panel.pieceAt(start)], parities[0], count, out);
    if (start < 0) {
      System.arraycopy(out, 0, out, -start, count + start);
    }
  }

  @Override
  public void right(int r, int parity, int start, int count, double[] out) {
    generate(skeleton.right(r), columnStarts[panel.pieceAt(start)], parities[parity], count, out);
  }

  private void generate(double[] mix, double[] start, double[] parity, int count, double[] out) {
    try (Scratch scratch = Scratch.open()) {
      double[] weights = scratch.array(start.length);
      Arrays.fill(weights, mix.length, start.length, 0);
      for (int e = 0; e < mix.length; e++) {
        weights[e] = mix[e] * start[e] * parity[e];
      }
      FourierKernels.CHOSEN.combine(weights, offsets, out, count);
    }
  }

  @Override
  public long bytes() {
    return 8L * offsets.length * (rowStarts.length + columnStarts.length + panel.piece());
  }
}
