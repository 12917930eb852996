package io.polybasis.transforms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;

/** What the library takes from its host, and what it leaves behind. */
class FootprintTest {
  @Test
  @Tag("deep")
  void fourMillionCoefficientsConvertSilentlyInHalfAGigabyte() throws Exception {
    assertEquals("", Fork.run(LargeConversion.class, "-Xmx512m"));
  }

  private static long allocated() {
    return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
  }

  /** In a JVM of its own, since the vector kernels allocate until they are compiled. */
  @Test
  void plansAreSmallAndWarmCallsAllocateNothingOfSizeN() throws Exception {
    assertEquals("", Fork.run(Allocation.class, "-XX:+UseSerialGC"));
  }

  /** The arrays are just over half a region, where G1 wastes most. */
  @Test
  @Tag("deep")
  void theCacheStaysWithinItsStatedSize() throws Exception {
    assertEquals("", Fork.run(FullCache.class, "-XX:+UseG1GC", "-Xmx2g"));
  }

  @Test
  @EnabledForJreRange(minVersion = 21)
  void virtualThreadsShareTheirWorkArrays() throws Exception {
    assertEquals("", Fork.run(VirtualThreads.class));
  }

  static final class VirtualThreads {
    private VirtualThreads() {}

    public static void main(String[] args) throws Exception {
      ConversionPlan plan = ConversionPlan.of(Basis.chebyshev(), Basis.legendre(), 1 << 15);
      double[] x = Vectors.random(plan.size(), 1);
      double[] y = new double[plan.size()];
      Method start = Thread.class.getMethod("startVirtualThread", Runnable.class);
      Method total = ThreadMXBean.class.getMethod("getTotalThreadAllocatedBytes");
      long before = 0;
      for (int call = 0; call < 120; call++) {
        before = call == 20 ? (long) total.invoke(ManagementFactory.getThreadMXBean()) : before;
        ((Thread) start.invoke(null, (Runnable) () -> plan.apply(x, y))).join();
      }
      long each = ((long) total.invoke(ManagementFactory.getThreadMXBean()) - before) / 100;
      assertTrue(each < 20_000, each + " bytes a call");
    }
  }

  static final class FullCache {
    private FullCache() {}

    public static void main(String[] args) {
      long before = Fork.liveBytes();
      for (int k = 0; k < 150; k++) {
        Basis to = k % 2 == 0 ? Basis.ultraspherical(3) : Basis.jacobi(0.1, 0.3);
        Transforms.convert(new double[66_000 + k], Basis.chebyshev(), to);
      }
      long held = Fork.liveBytes() - before;
      assertTrue(held > 50e6 && held <= 128e6, held + " bytes held");
    }
  }

  @Test
  void wholeStepsTakeNoMoreMemoryWithLargeParametersThanWithSmall() {
    int n = 1 << 20;
    long small = ConversionPlan.of(Basis.jacobi(10, 0), Basis.jacobi(2, 0), n).pipeline().bytes();
    long large =
        ConversionPlan.of(Basis.jacobi(10_000, 0), Basis.jacobi(9992, 0), n).pipeline().bytes();
    assertTrue(large <= small && small <= 8 * 2 * 8L * n, small + " and " + large + " bytes");
  }

  static final class Allocation {
    private Allocation() {}

    public static void main(String[] args) {
      int n = 1 << 18;
      double[] x = Vectors.random(n, 1);
      double[] y = Transforms.chebyshevToLegendre(x);
      long before = Fork.liveBytes();
      ConversionPlan plan = ConversionPlan.of(Basis.chebyshev(), Basis.legendre(), n);
      long held = Fork.liveBytes() - before;
      assertTrue(held > 8L * n && held <= 4 * 8L * n, held + " bytes held");
      before = allocated();
      plan.apply(x, y);
      assertTrue(allocated() - before < 8L * n / 100);
    }
  }

  static final class LargeConversion {
    private LargeConversion() {}

    public static void main(String[] args) {
      int n = 1 << 22;
      double[] x = Vectors.random(n, 1);
      double[] y =
          ConversionPlan.builder(Basis.legendre(), Basis.chebyshev(), n)
              .algorithm(Algorithm.TOEPLITZ_HANKEL)
              .threads(2)
              .build()
              .apply(x);
      // Every polynomial of both bases is 1 at x = 1.
      assertEquals(Arrays.stream(x).sum(), Arrays.stream(y).sum(), 1e-10);
      assertTrue(
          Thread.getAllStackTraces().keySet().stream()
              .allMatch(thread -> thread.isDaemon() || thread == Thread.currentThread()));
    }
  }
}
