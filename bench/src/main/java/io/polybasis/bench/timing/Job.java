package io.polybasis.bench.timing;

import io.polybasis.bench.jmh.DctBenchmark;
import java.lang.invoke.MethodHandle;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A benchmark with its parameters, written as in "Conversion.apply n=1024 threads=2". A parameter
 * that is left out takes the first value of its annotation.
 */
public final class Job {
  private final BenchmarkMethod method;
  private final Map<String, String> parameters;

  private Job(BenchmarkMethod method, Map<String, String> given) {
    this.method = method;
    parameters = new TreeMap<>(given);
    method.requireValid(given);
  }

  public static Job of(Class<?> benchmark, String method, long n) {
    return new Job(new BenchmarkMethod(benchmark, method), Map.of()).with("n", n);
  }

  /** The unit of speed: a DCT of the least power-of-two length from n up. */
  public static Job dct(long n) {
    return of(DctBenchmark.class, "apply", Long.highestOneBit(2 * n - 1));
  }

  /** Reads what {@link #toString} writes, or throws an {@link IllegalArgumentException}. */
  public static Job parse(String text) {
    List<String> words = List.of(text.strip().split("\\s+"));
    Job job = new Job(BenchmarkMethod.named(words.get(0)), Map.of());
    for (String word : words.subList(1, words.size())) {
      String[] sides = word.split("=", 2);
      if (sides.length < 2) {
        throw new IllegalArgumentException("a parameter must be name=value, but is " + word);
      }
      job = job.with(sides[0], sides[1]);
    }
    return job;
  }

  public Job with(String parameter, Object value) {
    Map<String, String> changed = new TreeMap<>(parameters);
    changed.put(parameter, value.toString());
    return new Job(method, changed);
  }

  public long size() {
    return Long.parseLong(parameters.getOrDefault("n", method.defaults().get("n")));
  }

  /** Sets the benchmark up, and returns its call, of type ()Object. */
  MethodHandle prepare() throws ReflectiveOperationException {
    return method.bind(parameters);
  }

  @Override
  public String toString() {
    return parameters.entrySet().stream()
        .map(parameter -> " " + parameter.getKey() + "=" + parameter.getValue())
        .collect(Collectors.joining("", method.toString(), ""));
  }
}
