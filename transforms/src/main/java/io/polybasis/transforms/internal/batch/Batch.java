package io.polybasis.transforms.internal.batch;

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
  private static final int GROUP = 64;

  /** Fewer vectors do not repay preparing the stages. */
  private static final int MIN_GROUPED = 48;

  private final Pipeline pipeline;
  private final Vectors vectors;
  private final int size;

  /** Whether the first pass met a vector that needs scaling. */
  private volatile boolean extreme;

  private Batch(Pipeline pipeline, Vectors vectors) {
    this.pipeline = pipeline;
    this.vectors = vectors;
    size = pipeline.size();
  }

  public static void apply(Pipeline pipeline, Vectors vectors) {
    int count = vectors.count();
    boolean large = (long) count * pipeline.size() >= Pipeline.MIN_SHARED_SIZE;
    Batch batch = new Batch(pipeline, vectors);
    try (Team team = Team.of(large ? pipeline.threads() : 1)) {
      // Too few vectors to go round are each shared instead.
      Team across = count >= team.size() ? team : Team.ALONE;
      Team within = count >= team.size() ? Team.ALONE : team;
      across.forRanges(count, (from, to) -> batch.check(from, to, within));
      List<Stage.Grouped> grouped =
          count < MIN_GROUPED || batch.extreme ? List.of() : batch.groupedStages();
      if (grouped.isEmpty()) {
        across.forRanges(count, (from, to) -> batch.run(from, to, within));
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

  private void check(int from, int to, Team team) {
    double safe =
        Math.scalb(vectors.limit(), -Math.min(pipeline.maxExponentChange(), Double.MAX_EXPONENT));
    try (Scratch scratch = Scratch.open()) {
      double[] buffer = scratch.array(size);
      for (int v = from; v < to; v++) {
        double[] x = vectors.read(v, buffer);
        Magnitudes magnitudes = Magnitudes.of(x, size, team);
        for (int k = 0; !Double.isFinite(magnitudes.largest()); k++) {
          if (!Double.isFinite(x[k])) {
            throw Pipeline.notFinite(vectors.name(v, k), x[k]);
          }
        }
        if (!pipeline.needsNoScaling(magnitudes) || magnitudes.largest() > safe) {
          if (!pipeline.needsNoScaling(magnitudes)) {
            extreme = true;
          }
          pipeline.run(x, buffer, magnitudes, team);
          if (Magnitudes.exact(buffer, size).largest() > vectors.limit()) {
            throw new ArithmeticException("the result overflows: floats cannot hold it");
          }
        }
      }
    }
  }

  private void run(int from, int to, Team team) {
    try (Scratch scratch = Scratch.open()) {
      double[] buffer = scratch.array(size);
      for (int v = from; v < to; v++) {
        double[] x = vectors.read(v, buffer);
        double[] y = vectors.target(v, buffer);
        pipeline.run(x, y, Magnitudes.of(x, size, team), team);
        vectors.write(v, y);
      }
    }
  }

  /** The stages in their grouped form, or none if no stage gains by it. */
  private List<Stage.Grouped> groupedStages() {
    List<Stage.Grouped> grouped = new ArrayList<>();
    boolean gains = false;
    for (int k = 0; k < pipeline.stages().size(); k++) {
      Stage stage = pipeline.plainStage(k);
      Optional<Stage.Grouped> own = stage.grouped();
      gains |= own.isPresent();
      grouped.add(
          own.orElse(
              (x, y, count) ->
                  Team.ALONE.forEach(count, v -> stage.apply(x[v], y[v], Team.ALONE))));
    }
    return gains ? grouped : List.of();
  }

  private void runGroup(List<Stage.Grouped> stages, int from, int to) {
    double[][] x = new double[to - from][];
    double[][] y = new double[to - from][];
    try (Scratch scratch = Scratch.open()) {
      for (int v = from; v < to; v++) {
        double[] buffer = scratch.array(size);
        x[v - from] = vectors.read(v, buffer);
        y[v - from] = vectors.target(v, buffer);
      }
      for (int k = 0; k < stages.size(); k++) {
        stages.get(k).apply(k == 0 ? x : y, y, to - from);
      }
      for (int v = from; v < to; v++) {
        vectors.write(v, y[v - from]);
      }
    }
  }
}
