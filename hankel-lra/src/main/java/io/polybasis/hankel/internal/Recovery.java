package io.polybasis.hankel.internal;

import io.polybasis.hankel.internal.check.FrobeniusError;
import io.polybasis.hankel.internal.compress.Compression;
import io.polybasis.hankel.internal.fit.GridFit;
import io.polybasis.hankel.internal.fit.NodeGrid;
import io.polybasis.hankel.internal.fit.Sparsification;
import io.polybasis.hankel.internal.model.Expansion;
import io.polybasis.hankel.internal.sample.Design;
import io.polybasis.hankel.internal.sample.MatrixEntries;
import io.polybasis.hankel.internal.sample.Samples;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The whole method for one size: sample, fit on the fixed nodes, compress, and check afresh. */
public final class Recovery {
  /** Entries averaged on each sampled anti-diagonal of a matrix that may not be Hankel. */
  public static final int NOISY_DRAWS = 6;

  /** The share of the tolerance for the fixed nodes. The compression needs them well inside it. */
  private static final double GRID_SHARE = 0.003;

  /** The share for the compression, which leaves room for what the samples do not show. */
  private static final double COMPRESSION_SHARE = 0.6;

  /** How far into the noise the compression may go: about the noise that the fit itself keeps. */
  private static final double NOISE_SHARE = 0.5;

  private static final double BEST_GRID_ACCURACY = 1e-15;

  /**
   * An approximation and the best PSD one, each with its estimated relative error. They are the
   * same if the compression matched the samples.
   */
  public record Result(
      Expansion matrix, double error, Expansion psdMatrix, double psdError, long entriesRead) {}

  private final long size;
  private final double tolerance;
  private final Design fit;
  private final Design check;

  public Recovery(long size, int draws, double tolerance, SplittableRandom random) {
    this.size = size;
    this.tolerance = tolerance;
    fit = Design.draw(size, draws, random);
    check = Design.draw(size, Math.min(draws, 2), random);
  }

  /** Every row and column that {@link #run} will read, ascending. */
  public long[] coordinates() {
    return Stream.concat(fit.strata().stream(), check.strata().stream())
        .flatMapToLong(
            stratum ->
                stratum.rows().stream().flatMapToLong(i -> LongStream.of(i, stratum.sum() - i)))
        .sorted()
        .distinct()
        .toArray();
  }

  private double gridAccuracy() {
    return Math.max(BEST_GRID_ACCURACY, GRID_SHARE * tolerance);
  }

  public Result run(MatrixEntries matrix) {
    Samples samples = new Samples(fit, matrix);
    GridFit grid =
        samples.norm() == 0 ? new GridFit(List.of(), 0) : GridFit.of(samples, gridAccuracy());
    return finish(grid, samples, matrix);
  }

  /** Starts from interpolation onto the fixed nodes, in place of a regression. */
  public Result sparsify(Expansion exact) {
    Expansion sparse = Sparsification.onto(NodeGrid.forInterpolation(size, gridAccuracy()), exact);
    Samples samples = new Samples(fit, (i, j) -> sparse.at(i + j));
    GridFit grid = new GridFit(sparse.times(1 / samples.unit).terms, 0);
    return finish(grid, samples, (i, j) -> exact.at(i + j));
  }

  private Result finish(GridFit grid, Samples samples, MatrixEntries matrix) {
    double noise = Math.max(grid.misfit(), samples.uncertainty);
    double slack = Math.hypot(COMPRESSION_SHARE * tolerance * samples.norm(), NOISE_SHARE * noise);
    double goal = Math.hypot(grid.misfit(), slack);
    Compression compression = Compression.search(grid.terms(), samples, slack, goal);
    Expansion positive = new Expansion(size, compression.terms()).times(samples.unit);
    Samples fresh = new Samples(check, matrix);

    // Noise may keep the goal just out of reach. Input that is further off keeps the paper's form.
    boolean matches = compression.misfit() <= Math.hypot(goal, NOISE_SHARE * noise);
    Expansion result = matches ? positive : grid.withCorners(samples).times(samples.unit);
    return new Result(
        result,
        FrobeniusError.estimate(fresh, result),
        positive,
        FrobeniusError.estimate(fresh, positive),
        samples.entriesRead + fresh.entriesRead);
  }
}
