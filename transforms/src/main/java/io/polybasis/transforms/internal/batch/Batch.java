package io.polybasis.transforms.internal.batch;

import io.polybasis.transforms.internal.run.Arguments;
import io.polybasis.transforms.internal.run.Magnitudes;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Applies a pipeline to many vectors, with scratch for only a few.
 *
 * <p>A first pass finds every failure before anything is written. It checks each input, and it
 * computes and discards the result of any that might overflow.
 */
public final class Batch {
  /** Vectors that go through the stages together: enough for long vector loops, yet in cache. */
  private static final int GROUP = 128;

  /** Vectors that lie side by side are copied this many at a time: four cache lines of each row. */
  private static final int COLUMNS = 32;

  /** But they take no more doubles than this, unless one does. */
  private static final int COLUMN_ROOM = 1 << 21;

  /** Up to this change of exponent, no entry that is not tiny can underflow. */
  private static final int MODEST_CHANGE = 250;

  /** Nor can one up to this size overflow. */
  private static final double MODEST_BOUND = 0x1p200;

  private final Pipeline pipeline;
  private final Vectors vectors;
  private final int size;

  /** The most that an input's entries may be, for the output to be sure to hold the result. */
  private final double safe;

  /** Whether the first pass met a vector that needs scaling. */
  private volatile boolean extreme;

  private Batch(Pipeline pipeline, Vectors vectors) {
    this.pipeline = pipeline;
    this.vectors = vectors;
    size = pipeline.size();
    safe =
        Math.scalb(vectors.limit(), -Math.min(pipeline.maxExponentChange(), Double.MAX_EXPONENT));
  }

  public static void apply(Pipeline pipeline, Vectors vectors) {
    int count = vectors.count();
    boolean large = (long) count * pipeline.room() >= Pipeline.MIN_SHARED_SIZE;
    Batch batch = new Batch(pipeline, vectors);
    try (Team team = Team.of(large ? pipeline.threads() : 1)) {
      // Too few vectors to go round are each shared instead.
      Team across = count >= team.size() ? team : Team.ALONE;
      Team within = count >= team.size() ? Team.ALONE : team;
      if (!batch.isModest(team)) {
        across.forRanges(
            count,
            (from, to) -> batch.inTurn(from, to, (v, x, y) -> batch.check(v, x, within), false));
      }
      List<Stage.Grouped> grouped = count == 0 || batch.extreme ? List.of() : batch.groupedStages();
      if (grouped.isEmpty()) {
        across.forRanges(
            count,
            (from, to) -> batch.inTurn(from, to, (v, x, y) -> batch.run(x, y, within), true));
      } else {
        // The groups do not depend on the threads, so neither does the rounding.
        int groups = groups(count);
        team.forEach(
            groups,
            k ->
                batch.runGroup(
                    grouped, Team.boundary(k, groups, count), Team.boundary(k + 1, groups, count)));
      }
    }
  }

  static int groups(int count) {
    return (count - 1) / GROUP + 1;
  }

  /** Whether one look at all the inputs together shows that nothing can fail or underflow. */
  private boolean isModest(Team team) {
    return pipeline.maxExponentChange() <= MODEST_CHANGE
        && vectors.bound(team) <= Math.min(safe, MODEST_BOUND);
  }

  private interface Task {
    void run(int vector, double[] x, double[] y);
  }

  private void inTurn(int from, int to, Task task, boolean writes) {
    int most =
        vectors.sideBySide()
            ? Math.max(1, Math.min(COLUMNS, COLUMN_ROOM / (pipeline.room() + 1)))
            : 1;
    for (int first = from; first < to; first += Math.min(most, to - first)) {
      try (Scratch scratch = Scratch.open()) {
        double[][] x = vectorBuffers(Math.min(most, to - first), scratch);
        double[][] y = x.clone();
        vectors.read(first, x, y);
        for (int v = 0; v < x.length; v++) {
          task.run(first + v, x[v], y[v]);
        }
        if (writes) {
          vectors.write(first, y);
        }
      }
    }
  }

  private double[][] vectorBuffers(int count, Scratch scratch) {
    return vectors.needsBuffers() ? buffers(count, scratch) : new double[count][];
  }

  private double[][] buffers(int count, Scratch scratch) {
    double[][] buffers = new double[count][];
    for (int v = 0; v < count; v++) {
      buffers[v] = scratch.array(pipeline.room());
    }
    return buffers;
  }

  private void check(int vector, double[] x, Team team) {
    Magnitudes magnitudes = Magnitudes.of(x, size, team);
    for (int k = 0; !Double.isFinite(magnitudes.largest()); k++) {
      if (!Double.isFinite(x[k])) {
        throw Arguments.notFinite(vectors.name(vector, k), x[k]);
      }
    }
    if (!pipeline.needsNoScaling(magnitudes)) {
      extreme = true;
    } else if (magnitudes.largest() <= safe) {
      return;
    }
    try (Scratch scratch = Scratch.open()) {
      double[] result = scratch.array(pipeline.outputSize());
      pipeline.run(x, result, magnitudes, team);
      if (Magnitudes.exact(result, pipeline.outputSize()).largest() > vectors.limit()) {
        throw new ArithmeticException("the result overflows: floats cannot hold it");
      }
    }
  }

  private void run(double[] x, double[] y, Team team) {
    pipeline.run(x, y, Magnitudes.of(x, size, team), team);
  }

  /** The stages in their grouped form, or none if no stage gains by it. */
  private List<Stage.Grouped> groupedStages() {
    List<Stage.Grouped> grouped = new ArrayList<>();
    boolean gains = false;
    for (int k = 0; k < pipeline.stages().size(); k++) {
      Stage stage = pipeline.plainStage(k);
      Optional<Stage.Grouped> own = stage.grouped(vectors.count());
      gains |= own.isPresent();
      grouped.add(
          own.orElse(
              (x, y, count) ->
                  Team.ALONE.forEach(count, v -> stage.apply(x[v], y[v], Team.ALONE))));
    }
    return gains ? grouped : List.of();
  }

  private void runGroup(List<Stage.Grouped> stages, int from, int to) {
    try (Scratch scratch = Scratch.open()) {
      double[][] x = vectorBuffers(to - from, scratch);
      double[][] y = x.clone();
      vectors.read(from, x, y);
      double[][] between =
          pipeline.outputSize() < size && stages.size() > 1 ? buffers(to - from, scratch) : y;
      for (int k = 0; k < stages.size(); k++) {
        stages.get(k).apply(k == 0 ? x : between, k + 1 < stages.size() ? between : y, to - from);
      }
      vectors.write(from, y);
    }
  }
}
