package io.polybasis.bench.suite;

import static io.polybasis.bench.suite.Jobs.APPLY;
import static io.polybasis.bench.suite.Jobs.PLAN_AND_APPLY;
import static io.polybasis.bench.suite.Jobs.conversion;

import io.polybasis.bench.report.Table;
import io.polybasis.bench.timing.Forks;
import io.polybasis.bench.timing.Job;
import io.polybasis.bench.timing.KernelSetting;
import io.polybasis.bench.timing.Timer;
import io.polybasis.transforms.Algorithm;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** An engine's main table: Chebyshev → Legendre in DCTs, with a column for each kernel setting. */
final class KernelColumns {
  private final List<KernelSetting> settings = KernelSetting.columns();

  /** For the figures that are not worth every column. */
  Timer typical() {
    return new Timer(KernelSetting.typical(settings));
  }

  /**
   * Times apply at each n = 2^exponent, and plan + apply at those also in {@code planned}. The two
   * share their forks, so that they can be compared.
   */
  Table measure(Algorithm engine, List<Integer> exponents, Set<Integer> planned) {
    Table table =
        new Table(
            engine + ", Chebyshev to Legendre, in DCTs",
            "figure",
            settings.stream().map(KernelSetting::name).toList());
    List<List<Forks>> rows = new ArrayList<>();
    for (int exponent : exponents) {
      int n = 1 << exponent;
      Job apply = conversion(engine, APPLY, n);
      Job[] jobs =
          planned.contains(exponent)
              ? new Job[] {apply, conversion(engine, PLAN_AND_APPLY, n)}
              : new Job[] {apply};
      List<Forks> row =
          settings.stream().map(setting -> new Timer(setting).inTurn(Job.dct(n), jobs)).toList();
      rows.add(row);
      table.add("apply at 2^" + exponent, row.stream().map(forks -> forks.ratio(1, 0)).toArray());
      if (planned.contains(exponent)) {
        table.add(
            "plan + apply at 2^" + exponent,
            row.stream().map(forks -> forks.ratio(2, 0)).toArray());
      }
    }
    for (int k = 0; k < rows.size(); k++) {
      table.add(
          "1 DCT at 2^" + exponents.get(k) + ", microseconds",
          rows.get(k).stream().map(forks -> forks.seconds(0).times(1e6)).toArray());
    }
    return table;
  }
}
