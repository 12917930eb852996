package io.polybasis.transforms.internal.kernel;

/** The symbols of T∘H, laid out for {@link Kernels#tiles}. */
public final class Symbols {
  /** Reversed, and then a tile of zeros: t(q) is t[diagonal() − q]. */
  final double[] t;

  final double[] h;

  /** Shares the arrays. */
  public Symbols(double[] t, double[] h) {
    this.t = t;
    this.h = h;
  }

  int diagonal() {
    return t.length - Kernels.TILE - 1;
  }

  public long bytes() {
    return 8L * (t.length + h.length);
  }
}
