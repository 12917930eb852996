package io.polybasis.transforms.internal.engine.hankel;

import io.polybasis.hankel.ExponentialSum;
import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.run.Scratch;
import java.util.Arrays;

/**
 * A panel's factors as combinations of the exponentials that fit its symbol.
 *
 * <p>Since e^(−y(s + c)) = e^(−ys) e^(−yc), one table over the pieces' starts s and one over the
 * offsets c generate them all.
 */
final class ExponentialFactors implements Factors {
  private final Panel panel;
  private final Skeleton skeleton;

  /** Indexed by pieces, counted back from the panel's end, and then by exponential. */
  private final double[][] rowStarts;

  private final double[][] columnStarts;

  /** Indexed by exponential and then by offset. */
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
    offsets = new double[terms][piece];
    for (int e = 0; e < terms; e++) {
      double rate = rates[e];
      Arrays.setAll(offsets[e], c -> Math.exp(-rate * c));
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
      Kernels.CHOSEN.combine(weights, offsets, out, count);
    }
  }

  @Override
  public long bytes() {
    return 8L * offsets.length * (rowStarts.length + columnStarts.length + panel.piece());
  }
}
