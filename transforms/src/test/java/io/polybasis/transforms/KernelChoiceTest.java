package io.polybasis.transforms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of JVM gets kernels that suit it, and right answers from them. */
class KernelChoiceTest {
  @ParameterizedTest
  @CsvSource({
    "plain, -Dno.vector.module",
    "plain, VECTOR -Dpolybasis.kernels=plain",
    "plain, VECTOR -XX:TieredStopAtLevel=1",
    "plain, VECTOR -XX:-UseFMA",
    "plain, VECTOR -XX:+IgnoreUnrecognizedVMOptions -XX:+NeverActAsServerClassMachine",
    "vector, VECTOR -Dpolybasis.kernels=vector",
    "vector, VECTOR -Dpolybasis.kernels=vector -XX:MaxVectorSize=16",
  })
  @Tag("deep")
  void theFlagsDecide(String kernels, String flags) throws Exception {
    String[] words = flags.replace("VECTOR", "--add-modules=jdk.incubator.vector").split(" ");
    String output = Fork.run(Compare.class, words);
    assertTrue(output.contains(kernels + " kernels"), output);
  }

  @Test
  void theModuleAloneBringsTheVectorKernelsWhereTheProcessorHasFma() throws Exception {
    String flags =
        Fork.run(
            Compare.class,
            "--add-modules=jdk.incubator.vector",
            "-XX:+AlwaysActAsServerClassMachine",
            "-XX:+PrintFlagsFinal");
    boolean hasFma = Pattern.compile("UseFMA += true").matcher(flags).find();
    assertTrue(flags.contains(hasFma ? "vector kernels" : "plain kernels"));
  }

  @ParameterizedTest
  @CsvSource({"vectr, must be auto", "vector, needs --add-modules"})
  void aSettingThatCannotBeMetIsRefusedByEveryCall(String setting, String words) throws Exception {
    String output = Fork.run(Refusals.class, "-Dpolybasis.kernels=" + setting);
    assertEquals(
        3,
        output
            .lines()
            .filter(line -> line.contains("polybasis.kernels") && line.contains(words))
            .count(),
        output);
  }

  static final class Refusals {
    private Refusals() {}

    public static void main(String[] args) {
      for (Executable call :
          List.<Executable>of(
              () -> Transforms.chebyshevToLegendre(new double[3]),
              () -> GridPlan.of(Basis.legendre(), Grid.gaussLegendre(3)),
              () -> ToeplitzHankelOperator.builder(3, s -> 1))) {
        System.out.println(assertThrows(IllegalStateException.class, call).getMessage());
      }
    }
  }

  static final class Compare {
    private Compare() {}

    public static void main(String[] args) {
      double[] x = Vectors.random(2500, 1);
      ConversionPlan.Builder builder =
          ConversionPlan.builder(Basis.chebyshev(), Basis.legendre(), 2500);
      double[] direct = builder.algorithm(Algorithm.DIRECT).build().apply(x);
      for (Algorithm fast : List.of(Algorithm.MULTIPOLE, Algorithm.TOEPLITZ_HANKEL)) {
        ConversionPlan plan = builder.algorithm(fast).build();
        Vectors.assertClose(direct, plan.apply(x), 4e-15, plan);
        System.out.println(plan);
      }
    }
  }
}
