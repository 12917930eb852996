package io.polybasis.bench.report;

import io.polybasis.bench.jmh.ConversionBenchmark;
import io.polybasis.bench.jmh.FactorsBenchmark;
import io.polybasis.bench.jmh.Pair;
import io.polybasis.bench.jmh.TextbookBenchmark;
import io.polybasis.bench.jmh.Timing;
import io.polybasis.bench.jmh.Timing.Effort;
import io.polybasis.transforms.Algorithm;
import java.util.List;

/** Single figures, measured for longer than a sweep can afford. */
public final class Headlines {
  private static final int LARGE = 1 << 20;

  private Headlines() {}

  public static List<Table> toeplitzHankel() {
    Table table = new Table("TOEPLITZ_HANKEL at n = 2^20", List.of("figure", "value"));
    double dct = Timing.dct(LARGE, Effort.CAREFUL);
    double apply = fft("apply").seconds();
    table.add("apply to Legendre, DCTs", apply / dct);
    table.add(
        "apply to Chebyshev, DCTs", fft("apply").with("pair", Pair.TO_CHEBYSHEV).seconds() / dct);
    table.add("plan + apply to Legendre, DCTs", fft("planAndApply").seconds() / dct);
    table.add(
        "plan + apply to Chebyshev, DCTs",
        fft("planAndApply").with("pair", Pair.TO_CHEBYSHEV).seconds() / dct);
    table.add(
        "apply at tolerance 1e-8, DCTs", fft("apply").with("tolerance", 1e-8).seconds() / dct);
    table.add("speed-up with two threads", apply / fft("apply").with("threads", 2).seconds());
    table.add(
        "speed-up of apply over the textbook method",
        new Timing(TextbookBenchmark.class, "apply", LARGE).seconds() / apply);
    table.add(
        "speed-up of finding the factors over pivoted Cholesky",
        new Timing(FactorsBenchmark.class, "cholesky", LARGE).seconds()
            / new Timing(FactorsBenchmark.class, "sampled", LARGE).seconds());
    return List.of(table);
  }

  private static Timing fft(String method) {
    return new Timing(ConversionBenchmark.class, method, LARGE)
        .with("algorithm", Algorithm.TOEPLITZ_HANKEL);
  }
}
