package io.polybasis.transforms.internal.batch;

import io.polybasis.transforms.internal.run.Magnitudes;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.run.Scratch;
import io.polybasis.transforms.internal.run.Team;

/**
 * Applies a pipeline to many vectors, with scratch for only a few.
 *
 * <p>A first pass finds every failure before anything is written. It checks each input, and it
 * computes and discards the result of any that might overflow.
 */
public final class Batch {
  private final Pipeline pipeline;
  private final Vectors vectors;
  private final int size;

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
      across.forRanges(count, (from, to) -> batch.run(from, to, within));
    }
  }

  private void check(int from, int to, Team team) {
    double safe = Math.scalb(vectors.limit(), -Math.min(pipeline.swing(), Double.MAX_EXPONENT));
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
        if (!pipeline.isOrdinary(magnitudes) || magnitudes.largest() > safe) {
          pipeline.run(x, buffer, magnitudes, team);
          if (Magnitudes.of(buffer, size, team).largest() > vectors.limit()) {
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
}
