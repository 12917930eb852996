package io.polybasis.hankel;

/** The length of the sweeps: quick by default, and N times as long with {@code -Dseeds=N}. */
final class Sweeps {
  static final int SEEDS = Integer.getInteger("seeds", 1);

  private Sweeps() {}
}
