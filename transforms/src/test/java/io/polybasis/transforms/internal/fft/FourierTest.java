package io.polybasis.transforms.internal.fft;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.transforms.internal.kernel.ComplexRows;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.junit.jupiter.api.Test;

/** The transforms against their defining sums, with exact products and sums of rounded phases. */
class FourierTest {
  /** A few ulp for the transform, and about one for the phases of the sums, relative to the RMS. */
  private static final double BOUND = 3e-15;

  /** The sums go by blocks that share their phases, since sines are slow. */
  private static final int BLOCK = 1024;

  private static double[] random(int n, long seed) {
    return new SplittableRandom(seed).doubles(n, -1, 1).toArray();
  }

  /** cos 2πk/n, or the sine, from an angle in the first octant's reach of rounding. */
  private static double wave(long k, long n, boolean sine) {
    long eighths = Math.floorMod(8 * k - (sine ? 2 * n : 0), 8 * n);
    long quadrant = (eighths + n) / (2 * n);
    double angle = Math.PI / 4 * (eighths - 2 * n * quadrant) / n;
    double value = quadrant % 2 == 0 ? Math.cos(angle) : -Math.sin(angle);
    return quadrant % 4 < 2 ? value : -value;
  }

  /**
   * Against the sum at the frequency quarters/4, for the real and imaginary parts that the seeds 1
   * and 2 give. They are drawn anew, since the longest transforms leave no room for a copy.
   */
  private static void assertFrequency(int n, long quarters, double foundRe, double foundIm) {
    SplittableRandom reals = new SplittableRandom(1);
    SplittableRandom imaginaries = new SplittableRandom(2);
    double[] cosines = new double[Math.min(n, BLOCK)];
    double[] sines = new double[cosines.length];
    Arrays.setAll(cosines, j -> wave(j * quarters, 4L * n, false));
    Arrays.setAll(sines, j -> wave(j * quarters, 4L * n, true));
    Sum exactRe = Sum.create();
    Sum exactIm = Sum.create();
    for (int start = 0; start < n; start += BLOCK) {
      Sum blockRe = Sum.create();
      Sum blockIm = Sum.create();
      for (int j = 0; j < Math.min(BLOCK, n - start); j++) {
        double re = reals.nextDouble(-1, 1);
        double im = imaginaries.nextDouble(-1, 1);
        blockRe.addProduct(re, cosines[j]).addProduct(im, sines[j]);
        blockIm.addProduct(im, cosines[j]).addProduct(-re, sines[j]);
      }
      double cos = wave(start * quarters % (4L * n), 4L * n, false);
      double sin = wave(start * quarters % (4L * n), 4L * n, true);
      exactRe.addProduct(blockRe.getAsDouble(), cos).addProduct(blockIm.getAsDouble(), sin);
      exactIm.addProduct(blockIm.getAsDouble(), cos).addProduct(-blockRe.getAsDouble(), sin);
    }
    double error = Math.hypot(exactRe.getAsDouble() - foundRe, exactIm.getAsDouble() - foundIm);
    assertTrue(error <= BOUND * Math.sqrt(n), () -> quarters + "/4 of " + n + ": " + error);
  }

  /**
   * Up to 2^20, where a block has grown to hold 64 rows. With -DlongestFft=29 and a heap of 11 GB
   * it reaches the longest that a plan can ask for.
   */
  @Test
  void everyPowerOfTwoGivesItsFrequenciesAndComesBack() {
    int longest = 1 << Integer.getInteger("longestFft", 20);
    for (int n = 1; n <= longest; n *= 2) {
      check(Fft.cyclic(n), 0);
      check(Fft.rightAngle(n), 1);
    }
  }

  private static void check(Fft fft, int quarters) {
    int n = fft.length();
    ComplexRows data = fft.allocate();
    SplittableRandom reals = new SplittableRandom(1);
    SplittableRandom imaginaries = new SplittableRandom(2);
    for (int j = 0; j < n; j++) {
      data.re[j / fft.columns()][j % fft.columns()] = reals.nextDouble(-1, 1);
      data.im[j / fft.columns()][j % fft.columns()] = imaginaries.nextDouble(-1, 1);
    }
    try (Team team = Team.of(2)) {
      fft.forward(data, team);
      for (int k : new SplittableRandom(n).ints(n > 1 << 14 ? 2 : 12, 0, n).toArray()) {
        int row = fft.row(k % fft.rows());
        int column = fft.column(k / fft.rows());
        assertFrequency(n, 4L * k + quarters, data.re[row][column], data.im[row][column]);
      }
      fft.run(new ComplexRows[] {data}, 0, 1, new Fft.Steps() {}, team);
    }
    reals = new SplittableRandom(1);
    imaginaries = new SplittableRandom(2);
    for (int j = 0; j < n; j++) {
      assertEquals(
          reals.nextDouble(-1, 1), data.re[j / fft.columns()][j % fft.columns()] / n, BOUND);
      assertEquals(
          imaginaries.nextDouble(-1, 1), data.im[j / fft.columns()][j % fft.columns()] / n, BOUND);
    }
  }

  @Test
  void everyLengthTo300AndAwkwardOnesGiveTheirFrequencies() {
    for (int n :
        IntStream.concat(IntStream.rangeClosed(1, 300), IntStream.of(199 * 16, 8191, 10_007))
            .toArray()) {
      double[] re = random(n, 1);
      double[] im = random(n, 2);
      Dft.of(n).transform(re, im, Team.ALONE);
      for (int k : new SplittableRandom(n).ints(8, 0, n).toArray()) {
        assertFrequency(n, 4L * k, re[k], im[k]);
      }
    }
  }

  @Test
  void everyLengthWithNoPrimeFactorOverFiveGivesItsFrequencies() {
    IntStream smooth = IntStream.rangeClosed(301, 6000).filter(ColumnFft::takes);
    try (Team team = Team.of(2)) {
      for (int n :
          IntStream.concat(smooth, IntStream.of(50_000, 59_049, 78_125, 3 << 17, 500_000))
              .toArray()) {
        double[] re = random(n, 1);
        double[] im = random(n, 2);
        Dft.of(n).transform(re, im, team);
        for (int k : new SplittableRandom(n).ints(n > 6000 ? 3 : 8, 0, n).toArray()) {
          assertFrequency(n, 4L * k, re[k], im[k]);
        }
      }
    }
  }
}
