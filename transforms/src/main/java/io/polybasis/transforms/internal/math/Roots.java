package io.polybasis.transforms.internal.math;

/** The real and imaginary parts of roots of unity, with the angle reduced exactly in integers. */
public final class Roots {
  private Roots() {}

  /** sin(2πk/n). */
  public static double sin(long k, long n) {
    return cos(4 * k - n, 4 * n);
  }

  /** cos(2πk/n). */
  public static double cos(long k, long n) {
    long turn = Math.floorMod(k, n);
    long half = Math.min(turn, n - turn);
    if (8 * half <= n) {
      return Math.cos(2 * Math.PI * ((double) half / (double) n));
    }
    if (8 * half >= 3 * n) {
      return -Math.cos(Math.PI * ((double) (n - 2 * half) / (double) n));
    }
    return Math.sin(Math.PI / 2 * ((double) (n - 4 * half) / (double) n));
  }
}
