package io.polybasis.transforms.internal.engine.hankel;

import io.polybasis.transforms.internal.fft.ComplexRows;
import io.polybasis.transforms.internal.fft.Fft;
import io.polybasis.transforms.internal.kernel.RowLoops;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;

/**
 * Adds one strip's share, Σ uᵣ ∘ T (vᵣ ∘ x), to the output of one parity during one call. Two
 * factors share each complex FFT, as its real and imaginary parts.
 */
final class StripProduct {
  private final Tiling.Strip strip;
  private final int piece;
  private final Factors factors;
  private final ToeplitzBlocks blocks;
  private final Fft fft;
  private final int parity;
  private final ComplexRows source;
  private final ComplexRows target;
  private final Team team;

  StripProduct(
      Tiling.Strip strip,
      Factors factors,
      ToeplitzBlocks blocks,
      int parity,
      Scratch scratch,
      Team team) {
    this.strip = strip;
    piece = Math.min(strip.side(), Scratch.ROW);
    this.factors = factors;
    this.blocks = blocks;
    this.parity = parity;
    fft = blocks.fft();
    source = fft.borrow(scratch);
    target = fft.borrow(scratch);
    this.team = fft.share(team);
  }

  void addTo(double[] in, double[] out, boolean transposed) {
    // The smallest factors go first, so that their sum is rounded only once against the largest.
    int step = factors.perFft();
    for (int r = (factors.rank() - 1) / step * step; r >= 0; r -= step) {
      if (transposed) {
        collectRows(r, in, out);
      } else {
        spreadColumns(r, in, out);
      }
    }
  }

  /** One forward FFT of a block of columns serves every block of rows above it. */
  private void spreadColumns(int r, double[] in, double[] out) {
    load(r, true, strip.column(), in);
    fft.forward(source, team);
    for (int distance = strip.nearest(); distance <= strip.farthest(); distance++) {
      ComplexRows spectrum = blocks.spectrum(distance);
      fft.inverse(target, team, k -> multiply(spectrum, k, target));
      store(r, false, strip.column() - distance * strip.side(), out);
    }
  }

  /** The transpose: the blocks of rows add up as spectra, and share one inverse FFT. */
  private void collectRows(int r, double[] in, double[] out) {
    for (int distance = strip.nearest(); distance <= strip.farthest(); distance++) {
      ComplexRows spectrum = blocks.spectrum(distance);
      load(r, false, strip.column() - distance * strip.side(), in);
      if (distance == strip.nearest()) {
        fft.forward(source, team, k -> multiply(spectrum, k, target));
      } else {
        fft.forward(source, team, k -> accumulate(spectrum, k));
      }
    }
    fft.inverse(target, team, k -> {});
    store(r, true, strip.column(), out);
  }

  private void multiply(ComplexRows spectrum, int k, ComplexRows into) {
    RowLoops.multiply(
        source.re[k],
        source.im[k],
        spectrum.re[k],
        spectrum.im[k],
        into.re[k],
        into.im[k],
        fft.columns());
  }

  private void accumulate(ComplexRows spectrum, int k) {
    multiply(spectrum, k, source);
    add(source.re[k], target.re[k], fft.columns());
    add(source.im[k], target.im[k], fft.columns());
  }

  private static void add(double[] from, double[] into, int count) {
    for (int c = 0; c < count; c++) {
      into[c] += from[c];
    }
  }

  /** Fills the source with factors r and r + 1 times a block of the input, and then zeros. */
  private void load(int r, boolean right, int start, double[] in) {
    int pieces = strip.side() / piece;
    team.forRanges(
        pieces,
        (from, to) -> {
          for (int k = from; k < to; k++) {
            loadPiece(r, right, start + k * piece, in, source.re[k]);
            loadPiece(partner(r), right, start + k * piece, in, source.im[k]);
            if (fft.rows() > 1) {
              Arrays.fill(source.re[pieces + k], 0);
              Arrays.fill(source.im[pieces + k], 0);
            }
          }
        });
  }

  private void loadPiece(int r, boolean right, int start, double[] in, double[] row) {
    int skip = Math.min(piece, Math.max(0, -start));
    generate(r, right, start, row);
    Arrays.fill(row, 0, skip, 0);
    for (int c = skip; c < piece; c++) {
      row[c] *= in[start + c];
    }
    Arrays.fill(row, piece, fft.columns(), 0);
  }

  /** Adds factors r and r + 1 times the first half of the target to a block of the output. */
  private void store(int r, boolean right, int start, double[] out) {
    team.forRanges(
        strip.side() / piece,
        (from, to) -> {
          try (Scratch scratch = Scratch.open()) {
            double[][] pair = scratch.rows(2);
            for (int k = from; k < to; k++) {
              generate(r, right, start + k * piece, pair[0]);
              generate(partner(r), right, start + k * piece, pair[1]);
              storePiece(pair[0], pair[1], target.re[k], target.im[k], start + k * piece, out);
            }
          }
        });
  }

  private void storePiece(
      double[] u, double[] v, double[] re, double[] im, int start, double[] out) {
    for (int c = Math.max(0, -start); c < piece; c++) {
      out[start + c] += u[c] * re[c] + v[c] * im[c];
    }
  }

  /** The factor in the imaginary part; past the last if there is none. */
  private int partner(int r) {
    return factors.perFft() == 2 ? r + 1 : factors.rank();
  }

  private void generate(int r, boolean right, int start, double[] out) {
    if (r >= factors.rank() || start <= -piece) {
      Arrays.fill(out, 0);
    } else if (right) {
      factors.right(r, parity, start, piece, out);
    } else {
      factors.left(r, start, piece, out);
    }
  }
}
