package io.polybasis.bench.suite;

import io.polybasis.bench.jmh.Family;
import io.polybasis.bench.jmh.RuleBenchmark;
import io.polybasis.bench.jmh.RuleTransformBenchmark;
import io.polybasis.bench.report.Table;
import io.polybasis.bench.timing.Forks;
import io.polybasis.bench.timing.Job;
import io.polybasis.bench.timing.KernelSetting;
import io.polybasis.bench.timing.Timer;
import java.util.List;

/** Gauss rules, and the transforms on their nodes. */
public final class RulesSuite {
  private RulesSuite() {}

  public static List<Table> measure() {
    Timer timer = new Timer(KernelSetting.inherited());
    return List.of(rules(timer), transforms(timer));
  }

  private static Table rules(Timer timer) {
    Table table = new Table("Gauss rules", "figure", List.of(timer.kernels()));
    table.add(
        "Jacobi (0.3, -0.6) at 2^16, DCTs", timer.dcts(rule("gauss", Family.JACOBI, 1 << 16)));
    table.add(
        "Jacobi (10,000, 5) at 2^16, DCTs", timer.dcts(rule("gauss", Family.JACOBI_HUGE, 1 << 16)));
    table.add("Hermite at 2^16, DCTs", timer.dcts(rule("gauss", Family.HERMITE, 1 << 16)));
    table.add(
        "Jacobi (0.3, -0.6) at 2^20, DCTs", timer.dcts(rule("gauss", Family.JACOBI, 1 << 20)));
    table.add("Laguerre at 2^20, DCTs", timer.dcts(rule("gauss", Family.LAGUERRE, 1 << 20)));
    table.add(
        "speed-up over Hipparchus, Hermite at n = 100", overHipparchus(timer, Family.HERMITE, 100));
    table.add(
        "speed-up over Hipparchus, Legendre at n = 500",
        overHipparchus(timer, Family.LEGENDRE, 500));
    return table;
  }

  private static Object overHipparchus(Timer timer, Family family, int n) {
    return timer.ratio(rule("hipparchus", family, n), rule("gauss", family, n));
  }

  private static Job rule(String method, Family family, int n) {
    return Job.of(RuleBenchmark.class, method, n).with("family", family);
  }

  private static Table transforms(Timer timer) {
    Table table =
        new Table(
            "Transforms on Gauss nodes, in DCTs", "basis", List.of("toValues", "toCoefficients"));
    table.add("Jacobi (0.3, -0.6) at 2^20", both(timer, Family.JACOBI, 1 << 20));
    table.add("Jacobi (1.9, 1.3) at 2^20", both(timer, Family.JACOBI_NEAR_TWO, 1 << 20));
    table.add("Hermite functions at 2^12", both(timer, Family.HERMITE, 1 << 12));
    return table;
  }

  private static Object[] both(Timer timer, Family family, int n) {
    Forks forks =
        timer.inTurn(
            Job.dct(n),
            Job.of(RuleTransformBenchmark.class, "toValues", n).with("family", family),
            Job.of(RuleTransformBenchmark.class, "toCoefficients", n).with("family", family));
    return new Object[] {forks.ratio(1, 0), forks.ratio(2, 0)};
  }
}
