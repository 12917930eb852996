package io.polybasis.transforms;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The vector kernels start as scalar code, which must not show in any result. */
class SameBitsTest {
  private static final String VECTOR_API = "--add-modules=jdk.incubator.vector";

  private static String results(String... flags) throws Exception {
    String[] all = Stream.concat(Stream.of(VECTOR_API), Stream.of(flags)).toArray(String[]::new);
    return Fork.run(Results.class, all).lines().reduce((earlier, last) -> last).orElseThrow();
  }

  @Test
  @Tag("deep")
  void resultsAreTheSameBeforeAndAfterTheChangeAndOnAnyLanes() throws Exception {
    String forced = results("-Dpolybasis.kernels=vector");
    assertEquals(forced, results("-Dpolybasis.kernels=vector", "-XX:MaxVectorSize=16"));
    String chosen = results();
    // A processor without FMA is given the plain kernels, which round otherwise.
    assertEquals(chosen.endsWith("plain") ? chosen : forced, chosen);
  }

  static final class Results {
    private Results() {}

    /** Small enough to end before the change, and yet deep enough for mixtures. */
    private static int[] hashes() {
      Basis jacobi = Basis.jacobi(0.1, 0.3);
      ConversionPlan small = ConversionPlan.of(jacobi, Basis.legendre(), 201);
      double[][] batch = new double[50][];
      Arrays.setAll(batch, v -> Vectors.random(201, v));
      List<ConversionPlan> plans =
          List.of(
              small,
              ConversionPlan.of(Basis.chebyshev(), Basis.legendre(), 9001),
              ConversionPlan.of(jacobi, Basis.jacobi(0.7, 0.3), 4700).transpose());
      int[] hashes = new int[plans.size() + 1];
      for (int k = 0; k < plans.size(); k++) {
        hashes[k] = Arrays.hashCode(plans.get(k).apply(Vectors.random(plans.get(k).size(), k)));
      }
      hashes[plans.size()] = Arrays.deepHashCode(small.apply(batch));
      return hashes;
    }

    public static void main(String[] args) {
      int[] first = hashes();
      ConversionPlan large = ConversionPlan.of(Basis.chebyshev(), Basis.legendre(), 1 << 19);
      large.apply(Vectors.random(large.size(), 1));
      assertArrayEquals(first, hashes());
      System.out.println(
          Arrays.toString(first) + (large.toString().contains("plain") ? " plain" : ""));
    }
  }
}
