package io.polybasis.hankel;

/**
 * The length of the sweeps: short by default, and N times their full length with {@code -Dseeds=N}.
 */
final class Sweeps {
  static final int SEEDS = Integer.getInteger("seeds", 1);

  private Sweeps() {}

  static int cases(int few, int all) {
    return System.getProperty("seeds") == null ? few : all * SEEDS;
  }
}
