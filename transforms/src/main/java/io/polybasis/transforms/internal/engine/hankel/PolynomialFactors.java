package io.polybasis.transforms.internal.engine.hankel;

import io.polybasis.hankel.ExponentialSum;
import io.polybasis.transforms.internal.kernel.FourierKernels;
import io.polybasis.transforms.internal.work.Scratch;
import java.util.function.IntFunction;

/**
 * A panel's factors where its exponentials are so slow that across a piece each factor is a short
 * polynomial: its Taylor series about the middle. That is so far from the origin, where nearly all
 * the work lies.
 */
final class PolynomialFactors implements Factors {
  /** The kernel takes four terms at a time. More than this would cost as much as exponentials. */
  private static final int MAX_TERMS = 12;

  /** The most that the next term may be, relative to h. */
  private static final double REMAINDER = 0x1p-56;

  /** No exponential may fall by more than e to this power from a piece's start to its middle. */
  private static final double MAX_FALL = 4;

  private static final int HALF = Scratch.ROW / 2;

  /** By parity, the powers of the distances from the middle of a piece, in half pieces. */
  private static final double[][][] POWERS = {powers(0), powers(1)};

  private final Panel panel;
  private final int terms;

  /** By factor, the coefficients of each piece in turn, counted back from the panel's end. */
  private final double[][] lefts;

  private final double[][] rights;

  /** Takes a fit of h on [panel.from, 2·panel.to − 1], and the {@link #terms} that it needs. */
  PolynomialFactors(Panel panel, ExponentialSum fit, Skeleton skeleton, int terms) {
    this.panel = panel;
    this.terms = terms;
    lefts = expand(fit.rates(), skeleton.rank(), skeleton::left, panel.rowPieces(), 0);
    rights =
        expand(fit.rates(), skeleton.rank(), skeleton::right, panel.columnPieces(), panel.from());
  }

  private static double[][] powers(int parity) {
    double[][] powers = new double[MAX_TERMS][Scratch.ROW];
    for (int m = 0; m < MAX_TERMS; m++) {
      for (int c = 0; c < Scratch.ROW; c++) {
        powers[m][c] = m == 0 ? 1 : powers[m - 1][c] * (c + parity - HALF) / HALF;
      }
    }
    return powers;
  }

  /**
   * How many terms a fit needs, or 0 if polynomials would be no gain. The fast exponentials have
   * their largest share at the start of the fit, so that decides.
   */
  static int terms(Panel panel, ExponentialSum fit) {
    double[] rates = fit.rates();
    double[] next = fit.weights();
    double allowed = REMAINDER * fit.value(panel.from());
    if (panel.piece() < Scratch.ROW || rates[rates.length - 1] * HALF > MAX_FALL) {
      return 0;
    }
    for (int m = 1; m <= Math.min(MAX_TERMS, rates.length); m++) {
      double remainder = 0;
      for (int e = 0; e < rates.length; e++) {
        next[e] *= rates[e] * HALF / m;
        remainder += Math.abs(next[e]);
      }
      if (m % 4 == 0 && remainder <= allowed) {
        return m;
      }
    }
    return 0;
  }

  private double[][] expand(
      double[] rates, int rank, IntFunction<double[]> mixes, int pieces, int origin) {
    // Across the pieces, each coefficient is a combination of the same rows of exponentials.
    double[][] atMiddles = new double[(rates.length + 3) / 4 * 4][Scratch.ROW];
    double[] weights = new double[atMiddles.length];
    double[] row = new double[Scratch.ROW];
    double[][] coefficients = new double[rank][pieces * terms];
    for (int first = 0; first < pieces; first += Scratch.ROW) {
      int count = Math.min(Scratch.ROW, pieces - first);
      for (int e = 0; e < rates.length; e++) {
        for (int k = 0; k < count; k++) {
          atMiddles[e][k] = Math.exp(-rates[e] * (panel.start(first + k) + HALF - origin));
        }
      }
      for (int r = 0; r < rank; r++) {
        System.arraycopy(mixes.apply(r), 0, weights, 0, rates.length);
        for (int m = 0; m < terms; m++) {
          FourierKernels.CHOSEN.combine(weights, atMiddles, row, count);
          for (int k = 0; k < count; k++) {
            coefficients[r][(first + k) * terms + m] = row[k];
          }
          for (int e = 0; e < rates.length; e++) {
            weights[e] *= -rates[e] * HALF / (m + 1);
          }
        }
      }
    }
    return coefficients;
  }

  @Override
  public int rank() {
    return lefts.length;
  }

  @Override
  public void left(int r, int start, int count, double[] out) {
    FourierKernels.CHOSEN.polynomial(lefts[r], panel.pieceAt(start) * terms, terms, POWERS[0], out);
  }

  @Override
  public void right(int r, int parity, int start, int count, double[] out) {
    FourierKernels.CHOSEN.polynomial(
        rights[r], panel.pieceAt(start) * terms, terms, POWERS[parity], out);
  }

  @Override
  public long bytes() {
    return 8L * rank() * terms * (panel.rowPieces() + panel.columnPieces());
  }
}
