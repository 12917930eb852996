package io.polybasis.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * The errors that one sweep finds. It goes on past a miss, so that a report shows them all. A bound
 * is the library's stated one, or at most about ten times the largest error with -Dseeds=20.
 */
final class Worst {
  /** How many times its usual length each sweep is: {@code -Dseeds=100} gives the long form. */
  static final int SEEDS = Integer.getInteger("seeds", 1);

  /** Without {@code -Dseeds}, the build also leaves out the tests that are tagged "deep". */
  static final boolean QUICK = System.getProperty("seeds") == null;

  private final String name;
  private final double bound;
  private final double rmsBound;
  private final List<String> misses = new ArrayList<>();
  private double largest;
  private double squares;
  private int count;
  private int refusals;

  /** The bound is for the rare worst case, and must not hide that all cases got worse. */
  Worst(String name, double bound) {
    this(name, bound, bound / 5);
  }

  Worst(String name, double bound, double rmsBound) {
    this.name = name;
    this.bound = bound;
    this.rmsBound = rmsBound;
  }

  /** The number of cases in a sweep: a few in the quick build, and N times all with -Dseeds=N. */
  static int cases(int few, int all) {
    return QUICK ? few : all * SEEDS;
  }

  void add(double error, Supplier<String> context) {
    largest = Math.max(largest, error);
    squares += error * error;
    count++;
    if (!(error <= bound)) {
      misses.add(String.format(Locale.ROOT, "%n%.1e: %s", error, context.get()));
    }
  }

  void addRefusal() {
    refusals++;
  }

  /**
   * Also fails if more were refused than this share of the cases, and one more for a short sweep.
   */
  void finish(int cases, double refusedShare) {
    String report = name + ": " + refusals + " of " + cases + " refused";
    System.out.println(report);
    assertTrue(refusals <= 1 + refusedShare * cases, report);
    finish();
  }

  /** Prints the figures for the accuracy page, and fails on any miss. */
  void finish() {
    System.out.printf(
        Locale.ROOT,
        "%s: %d results, largest %.1e, RMS %.1e%n",
        name,
        count,
        largest,
        Math.sqrt(squares / count));
    assertEquals(List.of(), misses, name + " above " + bound);
    assertTrue(Math.sqrt(squares / count) <= rmsBound, name + ": RMS above " + rmsBound);
  }
}
