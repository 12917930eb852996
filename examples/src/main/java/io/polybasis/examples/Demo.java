package io.polybasis.examples;

import io.polybasis.transforms.Algorithm;
import io.polybasis.transforms.Basis;
import io.polybasis.transforms.ConversionPlan;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jtransforms.dct.DoubleDCT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** Both fast engines beside a DCT: warm times and errors, in one JVM and a few seconds. */
public final class Demo {
  /** C2 takes about two seconds to compile the vector kernels. */
  private static final Duration WARM_UP = Duration.ofSeconds(3);

  /** More rounds steady the medians, and keep the user waiting. */
  private static final int ROUNDS = 5;

  private record Row(String name, Runnable call, Supplier<String> error) {}

  private Demo() {}

  public static void main(String[] args) {
    System.out.println("Converting 2^20 Chebyshev coefficients to Legendre, on one core.");
    System.out.print(table(1 << 20, WARM_UP));
    System.out.printf(
        "%nA DCT is a fast cosine transform of the same length. MULTIPOLE is the default engine.%n");
    String plan = ConversionPlan.of(Basis.chebyshev(), Basis.legendre(), 2).toString();
    System.out.printf(
        "Times are to apply a plan, with%s.%n", plan.substring(plan.lastIndexOf(';') + 1));
  }

  static String table(int n, Duration warmUp) {
    PeakedFunction f = new PeakedFunction(n);
    List<Row> rows = new ArrayList<>();
    rows.add(warm(dct(f), warmUp.dividedBy(3)));
    for (Algorithm engine : List.of(Algorithm.MULTIPOLE, Algorithm.TOEPLITZ_HANKEL)) {
      rows.add(warm(conversion(f, engine), warmUp));
    }
    double[] times = medianMilliseconds(rows, warmUp.dividedBy(100));
    StringBuilder table = new StringBuilder();
    table.append("%n%-16s %9s %7s %9s%n".formatted("", "time, ms", "DCTs", "error"));
    for (int k = 0; k < rows.size(); k++) {
      Row row = rows.get(k);
      table.append(
          String.format(
              Locale.ROOT,
              "%-16s %9.1f %7.1f %9s%n",
              row.name,
              times[k],
              times[k] / times[0],
              row.error.get()));
    }
    return table.toString();
  }

  private static Row dct(PeakedFunction f) {
    ConcurrencyUtils.setNumberOfThreads(1);
    double[] x = f.chebyshevCoefficients();
    DoubleDCT_1D dct = new DoubleDCT_1D(x.length);
    // The scaled DCT is orthogonal, so it can run in place for ever.
    return new Row("one DCT", () -> dct.forward(x, true), () -> "");
  }

  private static Row conversion(PeakedFunction f, Algorithm engine) {
    double[] x = f.chebyshevCoefficients();
    double[] y = new double[x.length];
    ConversionPlan plan =
        ConversionPlan.builder(Basis.chebyshev(), Basis.legendre(), x.length)
            .algorithm(engine)
            .build();
    return new Row(
        engine.name(),
        () -> plan.apply(x, y),
        () -> String.format(Locale.ROOT, "%.1e", f.error(y)));
  }

  private static Row warm(Row row, Duration warmUp) {
    System.out.println("Warming up " + row.name + "...");
    milliseconds(row, warmUp);
    return row;
  }

  /** The rows take turns, so that a drift in the machine's speed touches them all. */
  private static double[] medianMilliseconds(List<Row> rows, Duration turn) {
    System.out.println("Timing them in turn...");
    double[][] times = new double[rows.size()][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      for (int k = 0; k < rows.size(); k++) {
        times[k][round] = milliseconds(rows.get(k), turn);
      }
    }
    return Arrays.stream(times)
        .mapToDouble(row -> Arrays.stream(row).sorted().toArray()[ROUNDS / 2])
        .toArray();
  }

  /** The mean time of the calls that fill the duration, and of at least one. */
  private static double milliseconds(Row row, Duration duration) {
    long start = System.nanoTime();
    int calls = 0;
    do {
      row.call.run();
      calls++;
    } while (System.nanoTime() - start < duration.toNanos());
    return (System.nanoTime() - start) / 1e6 / calls;
  }
}
