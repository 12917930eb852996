package io.polybasis.transforms.internal.engine.hankel;

import io.polybasis.transforms.internal.fft.Fft;
import io.polybasis.transforms.internal.kernel.ComplexRows;
import io.polybasis.transforms.internal.kernel.FourierKernels;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;

/**
 * Adds one strip's share, Σ uᵣ ∘ T (vᵣ ∘ x), to the output of one parity during one call. The
 * factors are generated a row of the FFT at a time, as it takes the row in or gives it back.
 *
 * <p>One forward FFT of the block of columns serves every block of rows above it. In the transpose
 * the blocks of rows add up as spectra, and share one inverse FFT.
 */
final class StripProduct implements Fft.Steps {
  private final Tiling.Strip strip;
  private final Factors factors;
  private final ToeplitzBlocks blocks;
  private final boolean transposed;
  private final double[] in;
  private final double[] out;
  private final int piece;

  /** One for each square. The first also serves the block of columns. */
  private final ComplexRows[] vectors;

  private int parity;
  private int factor;

  StripProduct(
      Tiling.Strip strip,
      Factors factors,
      ToeplitzBlocks blocks,
      boolean transposed,
      double[] in,
      double[] out) {
    this.strip = strip;
    this.factors = factors;
    this.blocks = blocks;
    this.transposed = transposed;
    this.in = in;
    this.out = out;
    piece = blocks.fft().columns();
    vectors = new ComplexRows[strip.farthest() - strip.nearest() + 1];
  }

  void add(int parity, Team team) {
    this.parity = parity;
    int squares = vectors.length;
    try (Scratch scratch = Scratch.open()) {
      for (int v = 0; v < squares; v++) {
        vectors[v] = blocks.fft().borrow(scratch);
      }
      // The smallest factors go first, so that their sum is rounded only once against the largest.
      for (factor = factors.rank() - 1; factor >= 0; factor--) {
        blocks.fft().run(vectors, transposed ? squares : 1, transposed ? 1 : squares, this, team);
      }
    }
  }

  @Override
  public void fill(int vector, int row) {
    double[] values = vectors[vector].re[row];
    int start = generate(!transposed, vector, row, values);
    if (start >= 0) {
      FourierKernels.CHOSEN.scale(values, in, start, piece);
    } else {
      for (int c = 0; c < piece; c++) {
        values[c] = start + c < 0 ? 0 : values[c] * in[start + c];
      }
    }
    Arrays.fill(vectors[vector].im[row], 0, piece, 0);
  }

  @Override
  public void mix(int row) {
    for (int v = vectors.length - 1; v >= 0; v--) {
      ComplexRows spectrum = blocks.spectrum(strip.nearest() + v);
      FourierKernels.CHOSEN.multiply(
          vectors[transposed ? v : 0], row, spectrum, row, vectors[v], row, piece);
    }
    for (int v = 1; transposed && v < vectors.length; v++) {
      addRow(vectors[v].re[row], vectors[0].re[row]);
      addRow(vectors[v].im[row], vectors[0].im[row]);
    }
  }

  private void addRow(double[] from, double[] into) {
    for (int c = 0; c < piece; c++) {
      into[c] += from[c];
    }
  }

  @Override
  public void drain(int vector, int row) {
    double[] product = vectors[vector].re[row];
    // The imaginary part is not wanted, so its room takes the factor.
    double[] values = vectors[vector].im[row];
    int start = generate(transposed, vector, row, values);
    if (start >= 0) {
      FourierKernels.CHOSEN.addProduct(values, product, out, start, piece);
    } else {
      for (int c = -start; c < piece; c++) {
        out[start + c] += values[c] * product[c];
      }
    }
  }

  /** Writes a piece of the right or the left factor, and returns the index at which it starts. */
  private int generate(boolean right, int vector, int row, double[] values) {
    int distance = right ? 0 : strip.nearest() + vector;
    int start = strip.column() - distance * strip.side() + row * piece;
    if (right) {
      factors.right(factor, parity, start, piece, values);
    } else if (start > -piece) {
      factors.left(factor, start, piece, values);
    }
    return start;
  }
}
