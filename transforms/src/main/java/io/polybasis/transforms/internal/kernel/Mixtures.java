package io.polybasis.transforms.internal.kernel;

import io.polybasis.transforms.internal.work.Scratch;

/**
 * Many matrices Σₘ wₘ(v)·Aₘ of one panel that share their terms. The columns of the Aₘ that matter
 * stand side by side in one matrix, in pieces, so that a mixture's product with x is that matrix's
 * product with multiples of pieces of x, end to end.
 */
public final class Mixtures {
  /** The most columns in a piece: one vector of the most lanes. */
  public static final int PIECE = SmallMatrix.PANEL / 2;

  /** So many vectors are stacked at a time, which then stay in the first-level cache. */
  private static final int BATCH = 16;

  /**
   * Consecutive columns of one Aₘ.
   *
   * @param column the first, in Aₘ
   * @param height the rows beyond are zero
   * @param start where its first column stands in the matrix of all pieces
   * @param weights wₘ(v), by v
   */
  @SuppressWarnings("ArrayRecordComponent") // Pieces are never compared.
  public record Piece(int column, int width, int height, int start, double[] weights) {}

  /**
   * Copies one piece of each of so many vectors, times the weights of the mixtures from first on.
   */
  static class Stacker {
    /** It writes a whole {@link #PIECE}, and the next piece overwrites what went beyond. */
    void stack(Piece piece, int first, int count, Slices in, Slices stacked) {
      for (int v = 0; v < count; v++) {
        double weight = piece.weights[first + in.group(v)];
        int from = in.start(v) + piece.column;
        int to = stacked.start(v) + piece.start;
        for (int k = 0; k < PIECE; k++) {
          stacked.array[to + k] = weight * in.array[from + k];
        }
      }
    }
  }

  static final Stacker SCALAR_STACKER = new Stacker();

  final SmallMatrix terms;
  final Piece[] pieces;

  /** Shares the array, whose pieces are in the order in which they stand. */
  public Mixtures(SmallMatrix terms, Piece[] pieces) {
    this.terms = terms;
    this.pieces = pieces;
  }

  /** As {@link Kernels#addMixtures}, by stacking and then these kernels' product. */
  void addStacked(Kernels kernels, Stacker stacker, int first, Slices in, Slices out, int count) {
    try (Scratch scratch = Scratch.open()) {
      int room = terms.width + PIECE;
      Slices stacked = new Slices(scratch.array(BATCH * room));
      for (int done = 0; done < count; done += BATCH) {
        int batch = Math.min(BATCH, count - done);
        stacked.aim(0, room);
        for (Piece piece : pieces) {
          stacker.stack(piece, first + in.group(done), batch, in, stacked);
        }
        kernels.addProducts(terms, stacked, out, batch);
        in.skip(batch);
        out.skip(batch);
      }
    }
  }

  public long bytes() {
    long bytes = terms.bytes();
    for (Piece piece : pieces) {
      bytes += piece.column == 0 ? 8L * piece.weights.length : 0;
    }
    return bytes;
  }
}
