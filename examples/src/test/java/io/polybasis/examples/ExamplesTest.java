package io.polybasis.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamplesTest {
  private static final Pattern ERROR = Pattern.compile("error (?!about)(\\S+)");

  /** The bounds follow from each example's tolerance, its noise or its number of samples. */
  @ParameterizedTest
  @CsvSource({
    "ChebyshevToLegendre, 4e-15",
    "HenyeyGreenstein, 1e-12",
    "TensorProduct, 1e-14",
    "BoundaryValueProblem, 1e-14",
    "Burgers, 1e-9",
    "NoisyHankel, 1e-6",
    "ShortExponentialSum, 1e-9",
    "RelativeExponentialFit, 1e-10",
    "HankelCovariance, 0.15",
    "SumOfSquares, 1e-11",
    "DecayModes, 0.03",
    "SpectralFilters, 1e-13",
    "AnharmonicOscillator, 1e-9",
    "RandomSky, 1e-13",
    "PolynomialChaos, 4e-14",
    "TabulatedPhaseFunction, 1e-3",
  })
  void anExampleRunsAndPrintsSmallErrors(String name, double bound) throws Exception {
    PrintStream original = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      Class.forName("io.polybasis.examples." + name)
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(original);
    }
    String output = printed.toString(UTF_8);
    original.print(output);
    List<Double> errors =
        ERROR
            .matcher(output)
            .results()
            .map(found -> Double.valueOf(found.group(1).replace(',', '.')))
            .toList();
    assertFalse(errors.isEmpty(), output);
    assertTrue(errors.stream().allMatch(error -> error <= bound), output);
  }

  /** With the bound of ChebyshevToLegendre, which converts the same function. */
  @Test
  void theDemosTableHasADctAndASmallErrorForBothEngines() {
    String table = Demo.table(1 << 14, Duration.ZERO);
    assertTrue(table.contains("one DCT"), table);
    for (String engine : List.of("MULTIPOLE", "TOEPLITZ_HANKEL")) {
      String row = table.lines().filter(line -> line.startsWith(engine)).findFirst().orElseThrow();
      assertTrue(Double.parseDouble(row.substring(row.lastIndexOf(' '))) <= 4e-15, table);
    }
  }
}
