package io.polybasis.transforms.internal.engine.hankel;

import io.polybasis.hankel.ExponentialSum;
import io.polybasis.transforms.internal.kernel.RowLoops;
import io.polybasis.transforms.internal.run.Scratch;
import java.util.Arrays;

/**
 * A panel's factors as combinations of the exponentials that fit its symbol.
 *
 * <p>Since e^(−y(s + c)) = e^(−ys) e^(−yc), one table over the pieces' starts s and one over the
 * offsets c generate them all.
 */
final class ExponentialFactors implements Factors {
  /** This many pieces from the origin, every factor is a short polynomial across a piece. */
  private static final int SLOW_PIECES = 256;

  private static final int TAYLOR_TERMS = 8;

  private final Panel panel;
  private final Skeleton skeleton;

  /** Indexed by pieces, counted back from the panel's end, and then by exponential. */
  private final double[][] rowStarts;

  private final double[][] columnStarts;

  /** (−y)ᵐ/m! by m and then by exponential, or empty if the panel is too near the origin. */
  private final double[][] taylor;

  /** Each exponential, or else each power, at the offsets within a piece. */
  private final double[][] offsets;

  private final double[][] parities;

  /** Takes a fit of h on [panel.from, 2·panel.to − 1]. */
  ExponentialFactors(Panel panel, ExponentialSum fit, double tolerance) {
    this.panel = panel;
    // The kernel takes four at a time; the extra terms have weight zero.
    int terms = (fit.rank() + 3) / 4 * 4;
    double[] rates = Arrays.copyOf(fit.rates(), terms);
    skeleton = new Skeleton(panel, rates, Arrays.copyOf(fit.weights(), terms), tolerance);
    int piece = panel.piece();
    rowStarts = new double[(panel.to() + piece - 1) / piece][];
    Arrays.setAll(rowStarts, k -> decays(rates, panel.to() - (k + 1) * piece));
    int width = panel.to() - panel.from();
    columnStarts = new double[width / piece][];
    Arrays.setAll(columnStarts, k -> decays(rates, width - (k + 1) * piece));
    boolean slow = panel.from() >= SLOW_PIECES * piece;
    taylor = new double[slow ? TAYLOR_TERMS : 0][terms];
    for (int m = 0; m < taylor.length; m++) {
      for (int e = 0; e < terms; e++) {
        taylor[m][e] = m == 0 ? 1 : -taylor[m - 1][e] * rates[e] / m;
      }
    }
    offsets = new double[slow ? TAYLOR_TERMS : terms][piece];
    for (int e = 0; e < offsets.length; e++) {
      int row = e;
      Arrays.setAll(offsets[e], c -> slow ? Math.pow(c, row) : Math.exp(-rates[row] * c));
    }
    parities = new double[][] {decays(rates, 0), decays(rates, 1)};
  }

  /** e^(−y·t) for each rate y. */
  static double[] decays(double[] rates, double t) {
    double[] values = new double[rates.length];
    Arrays.setAll(values, e -> Math.exp(-rates[e] * t));
    return values;
  }

  @Override
  public int rank() {
    return skeleton.rank();
  }

  @Override
  public void left(int r, int start, int count, double[] out) {
    generate(skeleton.left(r), rowStarts[pieceAt(start)], parities[0], count, out);
  }

  @Override
  public void right(int r, int parity, int start, int count, double[] out) {
    generate(skeleton.right(r), columnStarts[pieceAt(start)], parities[parity], count, out);
  }

  private int pieceAt(int start) {
    return (panel.to() - start) / panel.piece() - 1;
  }

  private void generate(double[] mix, double[] start, double[] parity, int count, double[] out) {
    try (Scratch scratch = Scratch.open()) {
      double[] weights = scratch.array(mix.length);
      for (int e = 0; e < mix.length; e++) {
        weights[e] = mix[e] * start[e] * parity[e];
      }
      double[] powers = scratch.array(TAYLOR_TERMS);
      for (int m = 0; m < taylor.length; m++) {
        double sum = 0;
        for (int e = mix.length - 1; e >= 0; e--) {
          sum += taylor[m][e] * weights[e];
        }
        powers[m] = sum;
      }
      RowLoops.combine(taylor.length == 0 ? weights : powers, offsets, out, count);
    }
  }

  @Override
  public long bytes() {
    return 8L * parities[0].length * (rowStarts.length + columnStarts.length + panel.piece());
  }
}
