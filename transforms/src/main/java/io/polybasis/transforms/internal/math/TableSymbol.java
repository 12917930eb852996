package io.polybasis.transforms.internal.math;

/** A symbol given by its values. */
public final class TableSymbol implements Symbol {
  private final double[] values;

  private final double negligible;

  public TableSymbol(double[] values, double negligible) {
    this.values = values;
    this.negligible = negligible;
  }

  @Override
  public double negligible() {
    return negligible;
  }

  @Override
  public void fill(int from, int to, double[] out, int offset) {
    System.arraycopy(values, from, out, offset, to - from);
  }

  @Override
  public double at(double x) {
    return values[(int) x];
  }
}
