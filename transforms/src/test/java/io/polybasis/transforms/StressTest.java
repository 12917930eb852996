package io.polybasis.transforms;

import static io.polybasis.transforms.Vectors.assertClose;
import static io.polybasis.transforms.Vectors.assertRefused;
import static io.polybasis.transforms.Vectors.random;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.hankel.HankelLra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Crowds of threads, long runs, extreme data and the stated limits. */
class StressTest {
  /** Every engine and both directions on every grid, on vectors long enough for helper threads. */
  private static List<LinearTransform> transforms(int n) {
    List<LinearTransform> all = new ArrayList<>();
    for (Algorithm algorithm : Algorithm.values()) {
      int size = algorithm == Algorithm.DIRECT ? n / 10 : n;
      all.add(
          ConversionPlan.builder(Basis.chebyshev(), Basis.legendre(), size)
              .algorithm(algorithm)
              .threads(2)
              .build());
    }
    for (Grid grid : GridTest.grids(n)) {
      GridPlan plan = GridPlan.builder(Basis.legendre(), grid).threads(2).build();
      all.addAll(List.of(plan.synthesis(), plan.analysis()));
    }
    return all;
  }

  @Test
  void eightInterruptedThreadsShareThePlansAndTheCache() throws Exception {
    List<Supplier<double[]>> calls = new ArrayList<>();
    transforms(33_000).forEach(plan -> calls.add(() -> plan.apply(random(plan.size(), 1))));
    IntStream.range(1, 6)
        .forEach(k -> calls.add(() -> Transforms.legendreToChebyshev(random(999 * k, k))));
    List<double[]> expected = calls.stream().map(Supplier::get).toList();
    List<FutureTask<Void>> tasks = new ArrayList<>();
    for (int seed = 0; seed < 8; seed++) {
      int[] order = new SplittableRandom(seed).ints(30, 0, calls.size()).toArray();
      tasks.add(
          new FutureTask<>(
              () ->
                  Arrays.stream(order)
                      .forEach(k -> assertArrayEquals(expected.get(k), calls.get(k).get())),
              null));
    }
    List<Thread> threads = tasks.stream().map(Thread::new).toList();
    threads.forEach(Thread::start);
    for (SplittableRandom random = new SplittableRandom(8);
        !tasks.stream().allMatch(FutureTask::isDone); ) {
      threads.get(random.nextInt(8)).interrupt();
      LockSupport.parkNanos(random.nextInt(2_000_000));
    }
    for (FutureTask<Void> task : tasks) {
      task.get();
    }
  }

  private static double[] scaled(double[] x, int exponent) {
    return Arrays.stream(x).map(value -> Math.scalb(value, exponent)).toArray();
  }

  @Test
  void extremeDataGivesTheRightResultOrAnException() {
    for (LinearTransform plan : transforms(5000)) {
      int n = plan.size();
      double[] x = random(n, 2);
      // 2^963 is about 1e290.
      for (int exponent : new int[] {963, -963}) {
        assertClose(scaled(plan.apply(x), exponent), plan.apply(scaled(x, exponent)), 1e-16, plan);
      }
      double[] head = Arrays.copyOf(Arrays.copyOf(x, 50), n);
      double[] tail =
          IntStream.range(0, n).mapToDouble(k -> k < 50 ? x[k] : x[k] * 1e-310).toArray();
      assertClose(plan.apply(head), plan.apply(tail), 1e-16, plan);
      assertArrayEquals(new double[n], plan.apply(new double[n]));
      double[] unit = new double[n];
      unit[n / 2] = 1;
      x[n / 2] = 0x1p1000;
      assertClose(scaled(plan.apply(unit), 1000), plan.apply(x), 1e-16, plan);
    }
    double[] huge = new double[999];
    Arrays.fill(huge, Double.MAX_VALUE);
    assertThrows(ArithmeticException.class, () -> Transforms.legendreToChebyshev(huge));
  }

  @Test
  @Tag("deep")
  void tenThousandOneShotCallsLeaveNothingBehind() throws Exception {
    assertEquals("", Fork.run(OneShots.class, "-Xmx256m"));
  }

  static final class OneShots {
    private OneShots() {}

    public static void main(String[] args) {
      SplittableRandom random = new SplittableRandom(1);
      long halfway = 0;
      for (int call = 0; call < 10_000; call++) {
        Basis from = Basis.jacobi(random.nextDouble(-0.9, 1), random.nextDouble(-0.9, 1));
        Basis to =
            call % 2 == 0 ? Basis.chebyshev() : Basis.ultraspherical(random.nextDouble(0.1, 1));
        Transforms.convert(random((int) Math.pow(3000, random.nextDouble()), call), from, to);
        halfway = call == 5000 ? Fork.liveBytes() : halfway;
      }
      // The cache, full long before halfway, varies a little with the sizes that it holds.
      assertTrue(Fork.liveBytes() < halfway + (4 << 20));
      assertEquals(1, Thread.activeCount());
    }
  }

  @Test
  void everyLimitIsRefusedUnderASmallHeap() throws Exception {
    assertEquals("", Fork.run(Limits.class, "-Xmx24m"));
  }

  static final class Limits {
    private Limits() {}

    public static void main(String[] args) {
      int most = 1 << 28;
      Basis legendre = Basis.legendre();
      assertRefused(() -> ConversionPlan.of(legendre, legendre, most + 1), "268435457");
      assertRefused(
          () -> ConversionPlan.of(legendre, Basis.jacobi(Math.nextUp(256.0), 0), most), "256");
      assertRefused(
          () -> ConversionPlan.builder(legendre, legendre, most).tolerance(Math.nextDown(1e-16)),
          "tolerance");
      assertRefused(() -> Basis.laguerre(Math.nextUp(1e4)), "alpha");
      assertRefused(() -> ToeplitzHankelOperator.builder(most + 1, t -> 1), "268435457");
      assertRefused(() -> Grid.gaussLegendre(most + 1), "268435457");
      assertRefused(() -> GridPlan.of(Basis.jacobi(256, 0), Grid.chebyshevFirstKind(most)), "256");
      assertRefused(() -> Series.interpolate(legendre, x -> x, most + 1), "268435457");
      assertRefused(() -> HankelLra.withTolerance(0.1).covariance((1L << 50) + 1), "n must");
      assertThrows(
          IllegalStateException.class, ConversionPlan.of(legendre, legendre, 16_385)::toMatrix);
    }
  }

  /** Input, output and plan are three arrays of 128 MB. */
  @Test
  @Tag("deep")
  void sixteenMillionCoefficientsNeedLittleMoreThanTheirOwnRoom() throws Exception {
    assertEquals("", Fork.run(Huge.class, "-Xmx520m", "-XX:+UseG1GC"));
  }

  static final class Huge {
    private Huge() {}

    public static void main(String[] args) {
      for (int n : new int[] {10 << 20, 1 << 24}) {
        // G1 never moves such arrays, so the last size's garbage would decide where these fit.
        System.gc();
        double[] x = random(n, 1);
        // Every polynomial of both bases is 1 at x = 1.
        assertEquals(
            Arrays.stream(x).sum(), Arrays.stream(Transforms.legendreToChebyshev(x)).sum(), 1e-10);
      }
    }
  }
}
