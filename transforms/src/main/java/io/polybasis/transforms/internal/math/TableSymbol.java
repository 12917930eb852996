package io.polybasis.transforms.internal.math;

/** A symbol given by its values. */
public final class TableSymbol implements Symbol {
  private final double[] values;

  public TableSymbol(double[] values) {
    this.values = values;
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
