package io.polybasis.transforms.internal.kernel;

import io.polybasis.transforms.internal.work.HotSpot;

/** The one place that decides between the vector kernels and the plain ones. */
public final class KernelChoice {
  /** The system property that forces a side: "plain" or "vector". */
  private static final String PROPERTY = "polybasis.kernels";

  private static final String WANTED = System.getProperty(PROPERTY, "auto");

  /** Null if the JVM was started without it. */
  private static final Module VECTOR_API = findVectorApi();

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
    if (WANTED.equals("vector") && VECTOR_API == null) {
      throw new IllegalStateException(
          PROPERTY + "=vector needs --add-modules jdk.incubator.vector");
    }
  }

  /** A layer's own search runs a stream, which costs a new JVM milliseconds. */
  private static Module findVectorApi() {
    for (Module module : ModuleLayer.boot().modules()) {
      if (module.getName().equals("jdk.incubator.vector")) {
        return module;
      }
    }
    return null;
  }

  static Kernels choose() {
    if (VECTOR_API != null && WANTED.equals("vector")) {
      return loadVector();
    }
    return VECTOR_API != null
            && WANTED.equals("auto")
            && HotSpot.hasFma()
            && HotSpot.compilesVectors()
        ? new DeferredKernels()
        : new PlainKernels();
  }

  /** By name, since that class is compiled apart and must not be linked unless it is used. */
  static Kernels loadVector() {
    KernelChoice.class.getModule().addReads(VECTOR_API);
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
