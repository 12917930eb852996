package io.polybasis.hankel;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The whole method for one size: sample, fit on the fixed nodes, compress, and check afresh. */
final class Recovery {
  /** Entries averaged on each sampled anti-diagonal of a matrix that may not be Hankel. */
  static final int NOISY_DRAWS = 6;

  /** The share of the tolerance for the fixed nodes. The compression needs them well inside it. */
  private static final double GRID_SHARE = 0.003;

  /** The share for the compression, which leaves room for what the samples do not show. */
  private static final double COMPRESSION_SHARE = 0.6;

  /** How far into the noise the compression may go: about the noise that the fit itself keeps. */
  private static final double NOISE_SHARE = 0.5;

  private static final double BEST_GRID_ACCURACY = 1e-15;

  private final long size;
  private final double tolerance;
  private final Design fit;
  private final Design check;

  Recovery(long size, int draws, double tolerance, SplittableRandom random) {
    this.size = size;
    this.tolerance = tolerance;
    fit = Design.draw(size, draws, random);
    check = Design.draw(size, Math.min(draws, 2), random);
  }

  /** Every anti-diagonal that {@link #run} will read. */
  Stream<Design.Stratum> strata() {
    return Stream.concat(fit.strata().stream(), check.strata().stream());
  }

  private double gridAccuracy() {
    return Math.max(BEST_GRID_ACCURACY, GRID_SHARE * tolerance);
  }

  HankelApproximation run(EntryFunction matrix) {
    Samples samples = new Samples(fit, matrix);
    GridFit grid =
        samples.norm() == 0 ? new GridFit(List.of(), 0) : GridFit.of(samples, gridAccuracy());
    return finish(grid, samples, matrix);
  }

  /** Starts from interpolation onto the fixed nodes, in place of a regression. */
  HankelApproximation sparsify(Expansion exact) {
    Expansion sparse = Sparsification.onto(NodeGrid.forInterpolation(size, gridAccuracy()), exact);
    Samples samples = new Samples(fit, (i, j) -> sparse.at(i + j));
    GridFit grid = new GridFit(sparse.times(1 / samples.unit).terms, 0);
    return finish(grid, samples, (i, j) -> exact.at(i + j));
  }

  private HankelApproximation finish(GridFit grid, Samples samples, EntryFunction matrix) {
    double noise = Math.max(grid.misfit(), samples.uncertainty);
    double slack = Math.hypot(COMPRESSION_SHARE * tolerance * samples.norm(), NOISE_SHARE * noise);
    double goal = Math.hypot(grid.misfit(), slack);
    Compression compression = Compression.search(grid.terms(), samples, slack, goal);
    Expansion positive = new Expansion(size, compression.terms()).times(samples.unit);
    Samples fresh = new Samples(check, matrix);
    PsdFactor factor = new PsdFactor(positive, fresh.relativeError(positive));
    // Noise may keep the goal just out of reach. Input that is further off keeps the paper's form.
    boolean matches = compression.misfit() <= Math.hypot(goal, NOISE_SHARE * noise);
    Expansion result = matches ? positive : grid.withCorners(samples).times(samples.unit);
    return new HankelApproximation(
        result, factor, samples.entriesRead + fresh.entriesRead, fresh.relativeError(result));
  }
}
