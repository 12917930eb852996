package io.polybasis.transforms.internal.kernel;

import java.util.Optional;

/** The one place that decides between the vector kernels and the plain ones. */
public final class KernelChoice {
  /** The system property that forces a side: "plain" or "vector". */
  private static final String PROPERTY = "polybasis.kernels";

  private static final String WANTED = System.getProperty(PROPERTY, "auto");

  private static final Optional<Module> VECTOR_API =
      ModuleLayer.boot().findModule("jdk.incubator.vector");

  private KernelChoice() {}

  /**
   * Refuses a setting that cannot be met. Every plan asks this first: thrown while the kernels are
   * chosen, it would arrive as an error of class initialisation, and only once.
   */
  public static void requireValid() {
    if (!WANTED.equals("auto") && !WANTED.equals("plain") && !WANTED.equals("vector")) {
      throw new IllegalStateException(
          PROPERTY + " must be auto, plain or vector, but is " + WANTED);
    }
    if (WANTED.equals("vector") && VECTOR_API.isEmpty()) {
      throw new IllegalStateException(
          PROPERTY + "=vector needs --add-modules jdk.incubator.vector");
    }
  }

  static Kernels choose() {
    boolean vector =
        VECTOR_API.isPresent()
            && (WANTED.equals("vector")
                || (WANTED.equals("auto") && HotSpot.hasFma() && HotSpot.compilesVectors()));
    return vector ? load(VECTOR_API.get()) : new PlainKernels();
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
