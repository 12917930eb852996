package io.polybasis.transforms;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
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
    "vector, VECTOR -Dpolybasis.kernels=vector",
    "vector, VECTOR -Dpolybasis.kernels=vector -XX:MaxVectorSize=16",
  })
  void theFlagsDecide(String kernels, String flags) throws Exception {
    String[] words = flags.replace("VECTOR", "--add-modules=jdk.incubator.vector").split(" ");
    String output = Fork.run(Compare.class, words);
    assertTrue(output.contains(kernels + " kernels"), output);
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
