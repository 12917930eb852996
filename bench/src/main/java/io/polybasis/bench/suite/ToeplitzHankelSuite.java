package io.polybasis.bench.suite;

import static io.polybasis.bench.suite.Jobs.APPLY;
import static io.polybasis.bench.suite.Jobs.PLAN_AND_APPLY;
import static io.polybasis.transforms.Algorithm.TOEPLITZ_HANKEL;

import io.polybasis.bench.report.Table;
import io.polybasis.bench.timing.Figure;
import io.polybasis.bench.timing.Job;
import io.polybasis.bench.timing.Timer;
import java.util.List;
import java.util.Set;

/** The FFT engine, on a conversion and on a user's operator. */
public final class ToeplitzHankelSuite {
  private ToeplitzHankelSuite() {}

  public static List<Table> measure() {
    KernelColumns columns = new KernelColumns();
    return List.of(
        columns.measure(TOEPLITZ_HANKEL, List.of(12, 14, 20), Set.of(12, 20)),
        otherFigures(columns.typical()));
  }

  private static Table otherFigures(Timer timer) {
    Table table = new Table("TOEPLITZ_HANKEL, other figures", "figure", List.of(timer.kernels()));
    Job apply = Jobs.conversion(TOEPLITZ_HANKEL, APPLY, 1 << 20);
    table.add("speed-up with two threads at 2^20", timer.ratio(apply, apply.with("threads", 2)));
    String overTextbook = "speed-up over the textbook method, ";
    table.add(overTextbook + "apply at 2^8", speedUp(timer, APPLY, 1 << 8));
    table.add(overTextbook + "apply at 2^20", speedUp(timer, APPLY, 1 << 20));
    table.add(overTextbook + "plan + apply at 2^12", speedUp(timer, PLAN_AND_APPLY, 1 << 12));
    for (int exponent : new int[] {14, 18}) {
      table.add(
          "an operator with a full T at 2^" + exponent + ", DCTs",
          timer.dcts(Jobs.operator(TOEPLITZ_HANKEL, 1 << exponent)));
    }
    return table;
  }

  private static Figure speedUp(Timer timer, String method, int n) {
    return timer.ratio(Jobs.textbook(method, n), Jobs.conversion(TOEPLITZ_HANKEL, method, n));
  }
}
