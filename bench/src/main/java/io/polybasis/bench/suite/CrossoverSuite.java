package io.polybasis.bench.suite;

import static io.polybasis.bench.suite.Jobs.APPLY;
import static io.polybasis.bench.suite.Jobs.PLAN_AND_APPLY;
import static io.polybasis.bench.suite.Jobs.conversion;
import static io.polybasis.bench.suite.Jobs.operator;
import static io.polybasis.transforms.Algorithm.DIRECT;
import static io.polybasis.transforms.Algorithm.MULTIPOLE;
import static io.polybasis.transforms.Algorithm.TOEPLITZ_HANKEL;

import io.polybasis.bench.report.Table;
import io.polybasis.bench.timing.KernelSetting;
import io.polybasis.bench.timing.Timer;
import java.util.List;

/** The engines that AUTO chooses between, around the sizes at which it switches. */
public final class CrossoverSuite {
  private CrossoverSuite() {}

  public static List<Table> measure() {
    Timer timer = new Timer(KernelSetting.inherited());
    Table conversions =
        new Table(
            "Chebyshev to Legendre: DIRECT's time over MULTIPOLE's, " + timer.kernels(),
            "n",
            List.of("apply", "plan + apply"));
    for (int n : new int[] {384, 512, 2048}) {
      conversions.add(
          n,
          timer.ratio(conversion(DIRECT, APPLY, n), conversion(MULTIPOLE, APPLY, n)),
          timer.ratio(
              conversion(DIRECT, PLAN_AND_APPLY, n), conversion(MULTIPOLE, PLAN_AND_APPLY, n)));
    }
    Table operators =
        new Table(
            "An operator with a full T: DIRECT's time over TOEPLITZ_HANKEL's, " + timer.kernels(),
            "n",
            List.of("apply"));
    for (int n : new int[] {2048, 4096, 8192}) {
      operators.add(n, timer.ratio(operator(DIRECT, n), operator(TOEPLITZ_HANKEL, n)));
    }
    return List.of(conversions, operators);
  }
}
