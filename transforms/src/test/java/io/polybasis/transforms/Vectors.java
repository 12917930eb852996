package io.polybasis.transforms;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.function.Executable;

/** Inputs and assertions that the tests share. */
final class Vectors {
  private Vectors() {}

  static double[] random(int n, long seed) {
    return new SplittableRandom(seed).doubles(n, -1, 1).toArray();
  }

  /** Asserts that the error, relative to the largest expected entry, is within the bound. */
  static void assertClose(double[] expected, double[] actual, double bound, Object context) {
    double largest = Arrays.stream(expected).map(Math::abs).max().orElse(0);
    assertArrayEquals(expected, actual, bound * largest, context::toString);
  }

  static void assertRefused(Executable call, String... words) {
    assertRefused(IllegalArgumentException.class, call, words);
  }

  static void assertRefused(
      Class<? extends RuntimeException> type, Executable call, String... words) {
    String message = assertThrows(type, call).getMessage();
    for (String word : words) {
      assertTrue(message.contains(word), "'" + message + "' should mention " + word);
    }
  }
}
