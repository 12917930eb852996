package io.polybasis.hankel;

/** Checks of callers' arguments, worded alike. */
final class Arguments {
  private Arguments() {}

  static void requireInRange(String name, long value, long lowest, long highest) {
    if (value < lowest || value > highest) {
      throw new IllegalArgumentException(
          name + " must be in [" + lowest + ", " + highest + "], but is " + value);
    }
  }
}
