package io.polybasis.transforms.internal.engine.hankel;

import io.polybasis.transforms.internal.engine.ToeplitzHankelMatrix;

/**
 * Compares a panel's factors, generated just as a product generates them, with entries of H.
 *
 * <p>A smooth symbol is sampled. A table may hide anything between the samples of the fit, so there
 * a staircase of pieces crosses every anti-diagonal.
 */
final class FactorCheck {
  /** An FFT's error follows Σ|u v| over the factors, which may be this times h. */
  private static final double MAX_CANCELLATION = 16;

  /** The anti-diagonals sampled in a pair of pieces of a smooth symbol. */
  private static final int SAMPLES = 6;

  private final ToeplitzHankelMatrix matrix;
  private final Panel panel;
  private final Factors factors;
  private final double tolerance;
  private final double negligible;

  private final double[][] lefts;
  private final double[][] rights;
  private int rowPiece = -1;
  private int columnPiece = -1;

  /** Entries may be off by {@code tolerance} times their size, plus twice {@code negligible}. */
  FactorCheck(
      ToeplitzHankelMatrix matrix,
      Panel panel,
      Factors factors,
      double tolerance,
      double negligible) {
    this.matrix = matrix;
    this.panel = panel;
    this.factors = factors;
    this.tolerance = tolerance;
    this.negligible = negligible;
    lefts = new double[factors.rank()][panel.piece()];
    rights = new double[factors.rank()][panel.piece()];
  }

  boolean passes() {
    int top = panel.rowPieces() - 1;
    int first = panel.columnPieces() - 1;
    if (!(passes(0, first) && passes(top, first) && passes(top, 0) && passes(0, 0))) {
      return false;
    }
    if (matrix.smooth()) {
      return passes(top / 2, first / 3);
    }
    for (int row = 0, column = 0; row < top || column < first; ) {
      if (column == first || (row < top && (long) row * first <= (long) column * top)) {
        row++;
      } else {
        column++;
      }
      if (!passes(row, column)) {
        return false;
      }
    }
    return true;
  }

  /** Follows the main diagonal of a pair of pieces, which meets each of their anti-diagonals. */
  private boolean passes(int row, int column) {
    generate(row, column);
    int piece = panel.piece();
    int skip = Math.max(0, -panel.start(row));
    int last = 2 * piece - 2;
    int step = matrix.smooth() ? Math.max(1, (last - skip) / (SAMPLES - 1)) : 1;
    for (int sum = skip; sum <= last; sum += step) {
      int i = Math.max(skip, sum / 2);
      if (!matches(i, sum - i, panel.start(row) + panel.start(column) + sum)) {
        return false;
      }
    }
    return true;
  }

  private void generate(int row, int column) {
    for (int r = 0; r < factors.rank(); r++) {
      if (row != rowPiece) {
        factors.left(r, panel.start(row), panel.piece(), lefts[r]);
      }
      if (column != columnPiece) {
        factors.right(r, 0, panel.start(column), panel.piece(), rights[r]);
      }
    }
    rowPiece = row;
    columnPiece = column;
  }

  private boolean matches(int i, int j, int antiDiagonal) {
    double sum = 0;
    double magnitudes = 0;
    for (int r = lefts.length - 1; r >= 0; r--) {
      sum += lefts[r][i] * rights[r][j];
      magnitudes += Math.abs(lefts[r][i] * rights[r][j]);
    }
    double exact = matrix.hankel().at(antiDiagonal);
    return Math.abs(sum - exact) <= tolerance * exact + 2 * negligible
        && magnitudes <= MAX_CANCELLATION * (Math.abs(exact) + negligible);
  }
}
