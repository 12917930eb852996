package io.polybasis.bench.timing;

import io.polybasis.bench.jmh.BatchBenchmark;
import io.polybasis.bench.jmh.ConversionBenchmark;
import io.polybasis.bench.jmh.DctBenchmark;
import io.polybasis.bench.jmh.GridBenchmark;
import io.polybasis.bench.jmh.HankelBenchmark;
import io.polybasis.bench.jmh.OperatorBenchmark;
import io.polybasis.bench.jmh.PolynomialBenchmark;
import io.polybasis.bench.jmh.RuleBenchmark;
import io.polybasis.bench.jmh.RuleTransformBenchmark;
import io.polybasis.bench.jmh.ShortBenchmark;
import io.polybasis.bench.jmh.SphereBenchmark;
import io.polybasis.bench.jmh.TextbookBenchmark;
import io.polybasis.bench.jmh.WeightBenchmark;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A benchmark read from its JMH annotations, so that one fork can set up and call several. */
record BenchmarkMethod(Class<?> type, String name) {
  private static final List<Class<?>> TYPES =
      List.of(
          BatchBenchmark.class,
          ConversionBenchmark.class,
          DctBenchmark.class,
          GridBenchmark.class,
          HankelBenchmark.class,
          OperatorBenchmark.class,
          PolynomialBenchmark.class,
          RuleBenchmark.class,
          RuleTransformBenchmark.class,
          ShortBenchmark.class,
          SphereBenchmark.class,
          TextbookBenchmark.class,
          WeightBenchmark.class);

  static List<BenchmarkMethod> all() {
    return TYPES.stream().flatMap(BenchmarkMethod::allOf).toList();
  }

  private static Stream<BenchmarkMethod> allOf(Class<?> type) {
    return Arrays.stream(type.getMethods())
        .filter(method -> method.isAnnotationPresent(Benchmark.class))
        .map(Method::getName)
        .sorted()
        .map(name -> new BenchmarkMethod(type, name));
  }

  static BenchmarkMethod named(String text) {
    return oneOf("benchmark", all(), text);
  }

  Map<String, String> defaults() {
    Map<String, String> defaults = new TreeMap<>();
    fields()
        .forEach((key, field) -> defaults.put(key, field.getAnnotation(Param.class).value()[0]));
    return defaults;
  }

  /** Finds a mistyped parameter before any fork is started. */
  void requireValid(Map<String, String> parameters) {
    Map<String, Field> fields = fields();
    List<String> names = List.copyOf(fields.keySet());
    parameters.forEach(
        (key, text) -> value(fields.get(oneOf("a parameter of " + this, names, key)), text));
  }

  MethodHandle bind(Map<String, String> parameters) throws ReflectiveOperationException {
    Object state = type.getConstructor().newInstance();
    Map<String, String> values = defaults();
    values.putAll(parameters);
    for (Field field : fields().values()) {
      field.set(state, value(field, values.get(field.getName())));
    }
    for (Method method : type.getMethods()) {
      if (method.isAnnotationPresent(Setup.class)) {
        method.invoke(state);
      }
    }
    return MethodHandles.publicLookup()
        .unreflect(type.getMethod(name))
        .bindTo(state)
        .asType(MethodType.methodType(Object.class));
  }

  private Map<String, Field> fields() {
    Map<String, Field> fields = new TreeMap<>();
    Arrays.stream(type.getFields())
        .filter(field -> field.isAnnotationPresent(Param.class))
        .forEach(field -> fields.put(field.getName(), field));
    return fields;
  }

  private static Object value(Field field, String text) {
    Class<?> kind = field.getType();
    try {
      return switch (kind.getName()) {
        case "int" -> Integer.valueOf(text);
        case "long" -> Long.valueOf(text);
        case "double" -> Double.valueOf(text);
        case "boolean" -> oneOf(field.getName(), List.of(false, true), text);
        default -> oneOf(field.getName(), List.of(kind.getEnumConstants()), text);
      };
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          field.getName() + " must be of type " + kind + ", but is " + text, e);
    }
  }

  private static <T> T oneOf(String what, List<T> choices, String text) {
    for (T choice : choices) {
      if (choice.toString().equals(text)) {
        return choice;
      }
    }
    throw new IllegalArgumentException(what + " must be one of " + choices + ", but is " + text);
  }

  @Override
  public String toString() {
    return type.getSimpleName().replace("Benchmark", "") + "." + name;
  }
}
