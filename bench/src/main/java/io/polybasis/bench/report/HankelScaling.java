package io.polybasis.bench.report;

import io.polybasis.bench.jmh.HankelBenchmark;
import io.polybasis.bench.jmh.Timing;
import io.polybasis.hankel.HankelApproximation;
import java.util.List;

/** How hankel-lra grows with n, beside pivoted Cholesky and a dense eigendecomposition. */
public final class HankelScaling {
  private static final int[] EXPONENTS = {10, 15, 20, 22, 30, 40};
  private static final int LARGEST_DENSE = 10;
  private static final int LARGEST_CHOLESKY = 22;

  private HankelScaling() {}

  public static List<Table> measure() {
    Table sizes =
        new Table("The Hilbert matrix at tolerance 1e-12", List.of("n", "rank", "entries read"))
            .plotted("count");
    Table table =
        new Table(
            "Its factorisation, in milliseconds",
            List.of("n", "hankel-lra", "pivoted Cholesky", "eigendecomposition"));
    for (int exponent : EXPONENTS) {
      HankelBenchmark benchmark = new HankelBenchmark();
      benchmark.n = 1L << exponent;
      HankelApproximation result = benchmark.sublinear();
      sizes.add(benchmark.n, result.rank(), result.entriesRead());
      table.add(
          benchmark.n,
          milliseconds("sublinear", benchmark.n),
          exponent > LARGEST_CHOLESKY ? Double.NaN : milliseconds("cholesky", benchmark.n),
          exponent > LARGEST_DENSE ? Double.NaN : milliseconds("eigendecomposition", benchmark.n));
    }
    return List.of(sizes, table);
  }

  private static double milliseconds(String method, long n) {
    return 1e3 * new Timing(HankelBenchmark.class, method, n).effort(Timing.Effort.QUICK).seconds();
  }
}
