package io.polybasis.transforms.internal.engine.hankel;

/** A narrow panel's factors written out, since near the origin they are dear to generate. */
final class TabulatedFactors implements Factors {
  /** The tables of all the panels up to this width take about a megabyte together. */
  static final int MAX_WIDTH = 2048;

  private final Panel panel;

  /** By factor, and then from the start of the first piece. */
  private final double[][] lefts;

  /** With one more column, for the odd parity. */
  private final double[][] rights;

  TabulatedFactors(Panel panel, Factors source) {
    this.panel = panel;
    int piece = panel.piece();
    lefts = new double[source.rank()][panel.rowPieces() * piece];
    rights = new double[source.rank()][panel.width() + 1];
    double[] values = new double[piece];
    for (int r = 0; r < source.rank(); r++) {
      for (int at = 0; at < lefts[r].length; at += piece) {
        source.left(r, firstRow() + at, piece, values);
        System.arraycopy(values, 0, lefts[r], at, piece);
      }
      for (int at = 0; at < panel.width(); at += piece) {
        source.right(r, 0, panel.from() + at, piece, values);
        System.arraycopy(values, 0, rights[r], at, piece);
      }
      source.right(r, 1, panel.start(0), piece, values);
      rights[r][panel.width()] = values[piece - 1];
    }
  }

  private int firstRow() {
    return panel.start(panel.rowPieces() - 1);
  }

  @Override
  public int rank() {
    return lefts.length;
  }

  @Override
  public void left(int r, int start, int count, double[] out) {
    System.arraycopy(lefts[r], start - firstRow(), out, 0, count);
  }

  @Override
  public void right(int r, int parity, int start, int count, double[] out) {
    System.arraycopy(rights[r], start - panel.from() + parity, out, 0, count);
  }

  @Override
  public long bytes() {
    return 8L * rank() * (panel.rowPieces() * panel.piece() + panel.width() + 1);
  }
}
