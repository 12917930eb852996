package io.polybasis.bench.timing;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The JVM flags of a fork, and a name for the kernels that they give on this machine. */
public record KernelSetting(String name, List<String> flags) {
  private static final String VECTOR_MODULE = "jdk.incubator.vector";
  private static final String ADD_VECTORS = "--add-modules=" + VECTOR_MODULE;
  private static final String NO_FLAGS = "no JVM flags";
  private static final String FOUR_LANES = "4 lanes";

  /** This JVM's own flags. */
  public static KernelSetting inherited() {
    return new KernelSetting(KernelProbe.here(), ownFlags());
  }

  /** Those of no flags, four lanes and full width that this machine gives and that differ. */
  public static List<KernelSetting> columns() {
    return columns(ownFlags(), KernelProbe::with);
  }

  /** The probe names the kernels that flags give, or nothing if no JVM starts with them. */
  static List<KernelSetting> columns(
      List<String> given, Function<List<String>, Optional<String>> probe) {
    List<String> plain = given.stream().filter(flag -> !flag.contains(VECTOR_MODULE)).toList();
    List<String> full = plus(plain, ADD_VECTORS);
    List<String> four = plus(full, "-XX:UseAVX=2");
    Optional<String> plainKernels = probe.apply(plain);
    Optional<String> fullKernels = probe.apply(full);
    List<KernelSetting> columns = new ArrayList<>();
    if (plainKernels.isPresent()) {
      columns.add(new KernelSetting(NO_FLAGS, plain));
    }
    if (fullKernels.isPresent() && !fullKernels.equals(plainKernels)) {
      // Only an x86 JVM knows the flag; any other refuses to start.
      if (!fullKernels.get().equals(FOUR_LANES)
          && probe.apply(four).equals(Optional.of(FOUR_LANES))) {
        columns.add(new KernelSetting(FOUR_LANES, four));
      }
      columns.add(new KernelSetting(fullKernels.get(), full));
    }
    if (columns.isEmpty()) {
      throw new IllegalStateException("no plan can be built with the flags " + given);
    }
    return columns;
  }

  /** Four lanes, which most processors have, or else the widest of the columns. */
  public static KernelSetting typical(List<KernelSetting> columns) {
    return withName(FOUR_LANES, columns).orElse(columns.get(columns.size() - 1));
  }

  /** The column that a user calls "none", "four" or "full". */
  public static KernelSetting called(String word, List<KernelSetting> columns) {
    Optional<KernelSetting> setting =
        switch (word) {
          case "none" -> withName(NO_FLAGS, columns);
          case "four" -> withName(FOUR_LANES, columns);
          case "full" -> Optional.of(columns.get(columns.size() - 1));
          default ->
              throw new IllegalArgumentException(
                  "kernels must be none, four or full, but is " + word);
        };
    return setting.orElseThrow(
        () ->
            new IllegalArgumentException("this machine and its flags cannot give kernels=" + word));
  }

  private static Optional<KernelSetting> withName(String name, List<KernelSetting> columns) {
    return columns.stream().filter(column -> column.name.equals(name)).findFirst();
  }

  private static List<String> ownFlags() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments();
  }

  private static List<String> plus(List<String> flags, String flag) {
    return Stream.concat(flags.stream(), Stream.of(flag)).toList();
  }
}
