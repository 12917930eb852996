package io.polybasis.transforms.internal.engine.hankel;

import io.polybasis.transforms.internal.engine.ToeplitzHankelMatrix;
import io.polybasis.transforms.internal.work.Scratch;
import java.util.ArrayList;
import java.util.List;

/**
 * A panel cut into squares, each a convolution.
 *
 * <p>An FFT spreads its errors over all its rows. In a square on the diagonal, they reach rows that
 * the input does not, and those may matter far more. Such a square is halved until they do not, so
 * the time grows with the logarithm of a large parameter. Nearly every panel needs no halving.
 */
final class Tiling {
  /** Up to this side, a triangle is applied directly rather than halved. */
  private static final int DIRECT_SIDE = Scratch.ROW;

  /** The binary orders by which a square may magnify errors, if the diagonals are smooth. */
  private static final double SMOOTH_GAIN = 1.5;

  /** The same for rough diagonals, which are judged less finely. */
  private static final double ROUGH_GAIN = 3;

  /**
   * The squares over one block of columns that lie from {@code nearest} to {@code farthest} squares
   * above the diagonal. The last may start at a negative row.
   */
  record Strip(int column, int side, int nearest, int farthest) {}

  /** The rows and columns from ≤ i < to. */
  record Triangle(int from, int to) {}

  final List<Strip> strips = new ArrayList<>();
  final List<Triangle> triangles = new ArrayList<>();
  private final ToeplitzHankelMatrix matrix;
  private final boolean entrywise;

  /**
   * Cuts one panel.
   *
   * @param entrywise whether the factors follow h's small entries, and so their errors do too
   */
  Tiling(ToeplitzHankelMatrix matrix, Panel panel, boolean entrywise) {
    this.matrix = matrix;
    this.entrywise = entrywise;
    cut(panel.from(), panel.width(), (panel.to() - 1) / panel.width());
  }

  private void cut(int column, int side, int farthest) {
    if (gain(column, column + side - 1) <= (matrix.smooth() ? SMOOTH_GAIN : ROUGH_GAIN)) {
      strips.add(new Strip(column, side, 0, farthest));
      return;
    }
    if (farthest > 0) {
      strips.add(new Strip(column, side, 1, farthest));
    }
    if (side <= DIRECT_SIDE) {
      triangles.add(new Triangle(column, column + side));
    } else {
      cut(column, side / 2, 0);
      cut(column + side / 2, side / 2, 1);
    }
  }

  /** log₂ of what the square's empty corner would weigh, over the diagonal entry of its input. */
  private double gain(int first, int last) {
    int input = matrix.transposed() ? last : first;
    return log2Entry(first + last - input, input) - log2Entry(input, input);
  }

  private double log2Entry(int output, int input) {
    double h = entrywise ? matrix.hankel().at(output + input) : 1;
    return matrix.log2Weight().applyAsDouble(matrix.stride() * output)
        + Math.log(Math.max(h, Double.MIN_NORMAL)) / Math.log(2);
  }
}
