package io.polybasis.transforms.internal.fft;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.transforms.internal.work.Team;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.junit.jupiter.api.Test;

/** The transforms against their defining sums, with exact products and sums of rounded phases. */
class FourierTest {
  /** A few ulp for the transform, and about one for the phases of the sums, relative to the RMS. */
  private static final double BOUND = 3e-15;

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

  private static void assertFrequency(
      double[] re, double[] im, long k, double foundRe, double foundIm) {
    int n = re.length;
    Sum exactRe = Sum.create();
    Sum exactIm = Sum.create();
    for (int j = 0; j < n; j++) {
      exactRe.addProduct(re[j], wave(j * k, n, false)).addProduct(im[j], wave(j * k, n, true));
      exactIm.addProduct(im[j], wave(j * k, n, false)).addProduct(-re[j], wave(j * k, n, true));
    }
    double error = Math.hypot(exactRe.getAsDouble() - foundRe, exactIm.getAsDouble() - foundIm);
    assertTrue(error <= BOUND * Math.sqrt(n), () -> "frequency " + k + " of " + n + ": " + error);
  }

  @Test
  void everyPowerOfTwoGivesItsFrequenciesAndComesBack() {
    for (int n = 1; n <= 1 << 16; n *= 2) {
      Fft fft = new Fft(n);
      double[] re = random(n, 1);
      double[] im = random(n, 2);
      ComplexRows data = fft.allocate();
      for (int row = 0; row < fft.rows(); row++) {
        System.arraycopy(re, row * fft.columns(), data.re[row], 0, fft.columns());
        System.arraycopy(im, row * fft.columns(), data.im[row], 0, fft.columns());
      }
      try (Team team = Team.of(2)) {
        fft.forward(data, team);
        for (int k : new SplittableRandom(n).ints(12, 0, n).toArray()) {
          int row = fft.reversed(k % fft.rows());
          assertFrequency(re, im, k, data.re[row][k / fft.rows()], data.im[row][k / fft.rows()]);
        }
        fft.inverse(data, team, row -> {});
      }
      for (int j = 0; j < n; j++) {
        assertEquals(re[j], data.re[j / fft.columns()][j % fft.columns()] / n, BOUND);
        assertEquals(im[j], data.im[j / fft.columns()][j % fft.columns()] / n, BOUND);
      }
    }
  }

  @Test
  void everyLengthTo300AndAwkwardOnesGiveTheirFrequencies() {
    for (int n :
        IntStream.concat(IntStream.rangeClosed(1, 300), IntStream.of(199 * 16, 8191, 10_007))
            .toArray()) {
      double[] re = random(n, 1);
      double[] im = random(n, 2);
      new Dft(n).transform(re, im, Team.ALONE);
      for (int k : new SplittableRandom(n).ints(8, 0, n).toArray()) {
        assertFrequency(random(n, 1), random(n, 2), k, re[k], im[k]);
      }
    }
  }
}
