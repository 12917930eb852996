package io.polybasis.bench.suite;

import static io.polybasis.bench.suite.Jobs.APPLY;
import static io.polybasis.bench.suite.Jobs.PLAN_AND_APPLY;

import io.polybasis.bench.report.Table;
import io.polybasis.bench.timing.Figure;
import io.polybasis.bench.timing.Forks;
import io.polybasis.bench.timing.Job;
import io.polybasis.bench.timing.KernelSetting;
import io.polybasis.bench.timing.Timer;
import io.polybasis.transforms.Algorithm;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Every engine beside the baselines, on Chebyshev → Legendre. */
public final class CompareSuite {
  private static final int[] EXPONENTS = {8, 12, 16, 20};

  /** Beyond this, a call of DIRECT or of the textbook method takes seconds. */
  private static final int LARGEST_SLOW = 1 << 16;

  private static final List<Contender> CONTENDERS =
      List.of(
          engine(Algorithm.DIRECT, LARGEST_SLOW),
          new Contender("textbook", LARGEST_SLOW, Jobs::textbook),
          engine(Algorithm.TOEPLITZ_HANKEL, Integer.MAX_VALUE),
          engine(Algorithm.MULTIPOLE, Integer.MAX_VALUE));

  private record Contender(String name, int largest, BiFunction<String, Integer, Job> job) {
    Optional<Forks> measure(Timer timer, int n) {
      return n > largest
          ? Optional.empty()
          : Optional.of(
              timer.inTurn(Job.dct(n), job.apply(APPLY, n), job.apply(PLAN_AND_APPLY, n)));
    }
  }

  private CompareSuite() {}

  private static Contender engine(Algorithm engine, int largest) {
    return new Contender(engine.name(), largest, (method, n) -> Jobs.conversion(engine, method, n));
  }

  /** Tables of apply in microseconds, apply in DCTs, and plan + apply in DCTs. */
  public static List<Table> measure() {
    Timer timer = new Timer(KernelSetting.inherited());
    List<String> names = CONTENDERS.stream().map(Contender::name).toList();
    String subject = ", Chebyshev to Legendre, " + timer.kernels();
    Table times =
        new Table(
            "Apply" + subject + ", in microseconds",
            "n",
            Stream.concat(names.stream(), Stream.of("1 DCT")).toList());
    Table apply = new Table("Apply" + subject + ", in DCTs", "n", names);
    Table planned = new Table("Plan + apply" + subject + ", in DCTs", "n", names);
    for (int exponent : EXPONENTS) {
      int n = 1 << exponent;
      List<Optional<Forks>> row =
          CONTENDERS.stream().map(contender -> contender.measure(timer, n)).toList();
      // One DCT's time scales the whole row, so that drift between its cells cancels.
      Figure dct = row.get(row.size() - 1).orElseThrow().seconds(0).times(1e6);
      Stream<Object> scaled = cells(row, forks -> forks.ratio(1, 0).times(dct.value()));
      times.add(n, Stream.concat(scaled, Stream.of(dct)).toArray());
      apply.add(n, cells(row, forks -> forks.ratio(1, 0)).toArray());
      planned.add(n, cells(row, forks -> forks.ratio(2, 0)).toArray());
    }
    return List.of(times, apply, planned);
  }

  private static Stream<Object> cells(List<Optional<Forks>> row, Function<Forks, Object> figure) {
    return row.stream().map(forks -> forks.map(figure).orElse(Table.BLANK));
  }
}
