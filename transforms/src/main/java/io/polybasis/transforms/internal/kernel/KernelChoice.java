package io.polybasis.transforms.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** The one place that decides between the vector kernels and the plain ones. */
final class KernelChoice {
  /** The system property that forces a side: "plain" or "vector". */
  private static final String PROPERTY = "polybasis.kernels";

  private KernelChoice() {}

  static Kernels choose() {
    String forced = System.getProperty(PROPERTY, "auto");
    Optional<Module> vectorApi = ModuleLayer.boot().findModule("jdk.incubator.vector");
    return switch (forced) {
      case "plain" -> new PlainKernels();
      case "vector" ->
          load(
              vectorApi.orElseThrow(
                  () ->
                      new IllegalStateException(
                          PROPERTY + "=vector needs --add-modules jdk.incubator.vector")));
      case "auto" ->
          vectorApi.isPresent() && vectorsAreFast() ? load(vectorApi.get()) : new PlainKernels();
      default ->
          throw new IllegalStateException(
              PROPERTY + " must be auto, plain or vector, but is " + forced);
    };
  }

  /**
   * Without C2 every vector operation is an allocation, and without hardware FMA each goes through
   * BigDecimal. The lane count shows neither, so this asks HotSpot.
   */
  private static boolean vectorsAreFast() {
    try {
      HotSpotDiagnosticMXBean vm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return is(vm, "UseFMA", "true")
          && is(vm, "UseCompiler", "true")
          && is(vm, "TieredStopAtLevel", "4")
          && !is(vm, "CompilationMode", "quick-only")
          && Integer.parseInt(vm.getVMOption("MaxVectorSize").getValue()) >= 16;
    } catch (RuntimeException | LinkageError notHotSpotWithC2) {
      return false;
    }
  }

  private static boolean is(HotSpotDiagnosticMXBean vm, String option, String value) {
    return vm.getVMOption(option).getValue().equals(value);
  }

  /** By name, since that class is compiled apart and must not be linked unless it is used. */
  private static Kernels load(Module vectorApi) {
    KernelChoice.class.getModule().addReads(vectorApi);
    try {
      return Class.forName(KernelChoice.class.getPackageName() + ".VectorKernels")
          .asSubclass(Kernels.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the vector kernels are missing from this build", e);
    }
  }
}
