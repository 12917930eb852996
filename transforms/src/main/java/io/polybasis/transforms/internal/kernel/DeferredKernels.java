package io.polybasis.transforms.internal.kernel;

import io.polybasis.transforms.internal.math.Diagonal;

/**
 * The vector kernels, once there has been enough work to repay them. Loading and compiling them
 * takes most of a second, during which they are a hundred times slower than scalar code. Until then
 * {@link FusedKernels} stand in, with the same results.
 */
final class DeferredKernels implements Kernels {
  /** About 500 conversions of a thousand coefficients, or a tenth of a second. */
  private static final long SCALAR_PRODUCTS = 60_000_000;

  /** What one box takes in a step of the multipole tree, at least. */
  private static final long PANEL_PRODUCTS = (long) SmallMatrix.PANEL * SmallMatrix.PANEL;

  private static final Kernels PLAIN = new PlainKernels();

  // Threads may race on these: a lost count delays the change, and either side gives the same bits.
  private long products;
  private Kernels vector;

  private Kernels vector() {
    Kernels loaded = vector;
    if (loaded == null) {
      loaded = KernelChoice.loadVector();
      vector = loaded;
    }
    return loaded;
  }

  /** Counts so many products, and returns the vector kernels if they are due, or else null. */
  private Kernels after(long more) {
    if (products > SCALAR_PRODUCTS) {
      return vector();
    }
    products += more;
    return null;
  }

  @Override
  public FourierKernels fourier() {
    return vector().fourier();
  }

  @Override
  public SphereKernels sphere() {
    return vector().sphere();
  }

  @Override
  public int lanes() {
    return vector().lanes();
  }

  @Override
  public void tiles(Symbols symbols, int shift, double[] x, double[] y, int row, int from, int to) {
    Kernels due = after((long) TILE * (to - from));
    if (due == null) {
      FusedKernels.tiles(symbols, shift, x, y, row, from, to);
    } else {
      due.tiles(symbols, shift, x, y, row, from, to);
    }
  }

  @Override
  public void addProducts(SmallMatrix a, Slices in, Slices out, int count) {
    Kernels due = after((long) count * a.height * a.width);
    if (due == null) {
      FusedKernels.addProducts(a, in, out, count);
    } else {
      due.addProducts(a, in, out, count);
    }
  }

  @Override
  public void multiply(SmallMatrix a, double[] in, int from, int step, double[] out) {
    Kernels due = after((long) a.height * a.width);
    if (due == null) {
      FusedKernels.multiply(a, in, from, step, out);
    } else {
      due.multiply(a, in, from, step, out);
    }
  }

  @Override
  public void fold(MirroredMatrix a, Slices in, Slices out, int count) {
    Kernels due = after(count * PANEL_PRODUCTS);
    if (due == null) {
      FusedKernels.fold(a, in, out, count);
    } else {
      due.fold(a, in, out, count);
    }
  }

  @Override
  public void unfold(MirroredMatrix a, Slices in, Slices out, int count) {
    Kernels due = after(count * PANEL_PRODUCTS);
    if (due == null) {
      FusedKernels.unfold(a, in, out, count);
    } else {
      due.unfold(a, in, out, count);
    }
  }

  @Override
  public void addBlocks(SmallMatrix a, int first, Slices in, Slices out, int count) {
    Kernels due = after(count * PANEL_PRODUCTS);
    if (due == null) {
      FusedKernels.addBlocks(a, first, in, out, count);
    } else {
      due.addBlocks(a, first, in, out, count);
    }
  }

  @Override
  public void addMixtures(Mixtures a, int first, Slices in, Slices out, int count) {
    Kernels due = after(count * PANEL_PRODUCTS);
    if (due == null) {
      FusedKernels.addMixtures(a, first, in, out, count);
    } else {
      due.addMixtures(a, first, in, out, count);
    }
  }

  @Override
  public void gather(Diagonal d, double[] x, int start, int count, Slices work) {
    Kernels due = after(0);
    (due == null ? PLAIN : due).gather(d, x, start, count, work);
  }

  @Override
  public void scatter(Diagonal d, double[] y, int start, int count, Slices work) {
    Kernels due = after(0);
    (due == null ? PLAIN : due).scatter(d, y, start, count, work);
  }

  @Override
  public double bound(double[] x, int from, int to) {
    Kernels due = after(to - from);
    return (due == null ? PLAIN : due).bound(x, from, to);
  }

  @Override
  public String toString() {
    return vector().toString();
  }
}
