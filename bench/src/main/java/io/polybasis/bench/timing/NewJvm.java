package io.polybasis.bench.timing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs a main class in a JVM of its own, for its one line of answer. */
final class NewJvm {
  /** Marks the answer among whatever else the flags make a JVM print. */
  static final String ANSWER = "answer: ";

  private NewJvm() {}

  /** The answer, or nothing if the JVM or the program refuses the flags. */
  static Optional<String> ask(Class<?> program, List<String> flags) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), program.getName()));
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
