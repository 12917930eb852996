package io.polybasis.bench.timing;

import io.polybasis.transforms.Basis;
import io.polybasis.transforms.ConversionPlan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks the library which kernels it takes, so that no heading rests on a guess. */
public final class KernelProbe {
  private static final Pattern LANES = Pattern.compile("\\d+ lanes");

  /** Marks the answer among whatever else the flags make a JVM print. */
  private static final String ANSWER = "kernels: ";

  private KernelProbe() {}

  public static void main(String[] args) {
    System.out.println(ANSWER + here());
  }

  /** "plain kernels", or a width such as "4 lanes". */
  static String here() {
    Matcher lanes =
        LANES.matcher(ConversionPlan.of(Basis.chebyshev(), Basis.legendre(), 2).toString());
    return lanes.find() ? lanes.group() : "plain kernels";
  }

  /** The same in a new JVM, or nothing if the JVM or the library refuses the flags. */
  static Optional<String> with(List<String> flags) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), KernelProbe.class.getName()));
    try (var output = new ProcessBuilder(command).redirectErrorStream(true).start().inputReader()) {
      return output
          .lines()
          .filter(line -> line.startsWith(ANSWER))
          .map(line -> line.substring(ANSWER.length()))
          .reduce((first, last) -> last);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
