package io.polybasis.transforms.internal.engine.hankel;

import io.polybasis.hankel.ExponentialSum;
import io.polybasis.transforms.internal.kernel.RowLoops;
import io.polybasis.transforms.internal.work.Scratch;
import java.util.Arrays;

/**
 * A panel's factors as combinations of the exponentials that fit its symbol.
 *
 * <p>Since e^(−y(s + c)) = e^(−ys) e^(−yc), one table over the pieces' starts s and one over the
 * offsets c generate them all.
 */
final class ExponentialFactors implements Factors {
  /** Far from the origin, every factor is a polynomial of this many terms across a piece. */
  private static final int TAYLOR_TERMS = 8;

  /** The most that the next term may then be, relative to h. */
  private static final double TAYLOR_REMAINDER = 0x1p-60;

  private final Panel panel;
  private final Skeleton skeleton;
  private final int perFft;

  /** Indexed by pieces, counted back from the panel's end, and then by exponential. */
  private final double[][] rowStarts;

  private final double[][] columnStarts;

  /** (−y)ᵐ/m! by m and then by exponential, or empty if the panel is too near the origin. */
  private final double[][] taylor;

  /** Each exponential, or else each power, at the offsets within a piece. */
  private final double[][] offsets;

  private final double[][] parities;

  /** Takes a fit of h on [panel.from, 2·panel.to − 1]. */
  ExponentialFactors(Panel panel, ExponentialSum fit, Skeleton skeleton, int perFft) {
    this.perFft = perFft;
    this.panel = panel;
    this.skeleton = skeleton;
    // The kernel takes four at a time; the extra terms have weight zero.
    int terms = (fit.rank() + 3) / 4 * 4;
    double[] rates = Arrays.copyOf(fit.rates(), terms);
    int piece = panel.piece();
    rowStarts = new double[panel.rowPieces()][];
    Arrays.setAll(rowStarts, k -> decays(rates, Math.max(0, panel.start(k))));
    columnStarts = new double[panel.columnPieces()][];
    Arrays.setAll(columnStarts, k -> decays(rates, panel.start(k) - panel.from()));
    boolean slow = terms > TAYLOR_TERMS && isSlow(fit, piece);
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

  /** The fast terms have their largest share at the start of the fit, so that decides. */
  private static boolean isSlow(ExponentialSum fit, int piece) {
    double[] rates = fit.rates();
    double[] weights = fit.weights();
    double total = 0;
    double remainder = 0;
    for (int e = 0; e < rates.length; e++) {
      double term = Math.abs(weights[e]);
      for (int m = 1; m <= TAYLOR_TERMS; m++) {
        term *= rates[e] * piece / m;
      }
      total += weights[e];
      remainder += term;
    }
    return remainder <= TAYLOR_REMAINDER * total;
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
  public int perFft() {
    return perFft;
  }

  @Override
  public void left(int r, int start, int count, double[] out) {
    // The first piece is generated from row 0, since a fast term could overflow before it.
    int skip = Math.max(0, -start);
    generate(skeleton.left(r), rowStarts[pieceAt(start)], parities[0], count - skip, out);
    if (skip > 0) {
      System.arraycopy(out, 0, out, skip, count - skip);
    }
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
      double[] weights = scratch.array(start.length);
      Arrays.fill(weights, mix.length, start.length, 0);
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
