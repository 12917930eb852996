package io.polybasis.transforms.internal.work;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;

/** What the JVM says of its compiler and processor. Any other JVM is taken to have neither. */
public final class HotSpot {
  private HotSpot() {}

  /** Without it, each fused multiply-add goes through BigDecimal. */
  public static boolean hasFma() {
    return option("UseFMA").equals("true");
  }

  /** Unless C2 compiles it to instructions, a vector operation is an allocation. */
  public static boolean compilesVectors() {
    String width = option("MaxVectorSize");
    return option("UseCompiler").equals("true")
        && option("TieredStopAtLevel").equals("4")
        && !option("CompilationMode").equals("quick-only")
        // A JVM that acts as a client uses C1 alone, and says so in none of its options.
        && !System.getProperty("java.vm.info", "").contains("emulated-client")
        && !usesGraal()
        && !lacksShuffles()
        && !width.isEmpty()
        && Integer.parseInt(width) >= 16;
  }

  /**
   * Asking for an option that the JVM lacks costs its first call 15 ms, so cheaper signs come
   * first.
   */
  private static boolean usesGraal() {
    return (System.getProperty("java.vm.version", "").contains("jvmci")
            || ModuleLayer.boot().findModule("jdk.internal.vm.ci").isPresent())
        && option("UseJVMCICompiler").equals("true");
  }

  /** On ARM's SVE, C2 has shuffles, masks and blends only from JDK 18 on (JDK-8267356). */
  private static boolean lacksShuffles() {
    return System.getProperty("os.arch", "").equals("aarch64")
        && Runtime.version().feature() == 17
        && !List.of("", "0").contains(option("UseSVE"));
  }

  private static String option(String name) {
    try {
      return ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
          .getVMOption(name)
          .getValue();
    } catch (RuntimeException | LinkageError notHotSpotWithC2) {
      return "";
    }
  }
}
