package io.polybasis.transforms.internal.plan;

import io.polybasis.transforms.internal.engine.Engine;
import io.polybasis.transforms.internal.engine.ToeplitzHankelMatrix;
import io.polybasis.transforms.internal.engine.direct.DirectEngine;
import io.polybasis.transforms.internal.engine.hankel.ToeplitzHankelEngine;
import io.polybasis.transforms.internal.engine.multipole.MultipoleEngine;
import io.polybasis.transforms.internal.kernel.Kernels;
import java.util.Optional;

/**
 * A plan's options, and the choice of engine that follows from them.
 *
 * @param named the engine that the caller asked for; if empty, the fastest is taken
 */
public record Settings(Optional<EngineKind> named, double tolerance, int threads) {
  private static final double FULL_PRECISION = 1e-16;

  public static final Settings DEFAULT = new Settings(Optional.empty(), FULL_PRECISION, 1);

  /**
   * The measured length of one parity up to which the direct product beats the multipole method.
   */
  private static final int MULTIPOLE_CROSSOVER = 256;

  /**
   * For each lane of the kernels, the length at which the FFT engine is about twice as fast as the
   * direct product, and so repays its planning within ten calls. Plain kernels count as two lanes.
   */
  private static final int FFT_CROSSOVER = 1024;

  /** The lead for engines whose errors are independent from entry to entry, and so average out. */
  private static final double LEAD = 0.3;

  /** The most by which a lead may amplify the FFT engine's errors. */
  private static final double FFT_AMPLIFICATION = 5;

  public Settings {

    if (!(tolerance >= FULL_PRECISION && tolerance < 1)) {
      throw new IllegalArgumentException("tolerance must be in [1e-16, 1), but is " + tolerance);
    }
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, but is " + threads);
    }
  }

  /**
   * How far one falling parameter may lead another. An FFT leaves a ghost of smooth data at the
   * highest frequency, which the other parameter's step amplifies in full.
   */
  public double maxLead(int size) {
    return names(EngineKind.TOEPLITZ_HANKEL) && size > 1
        ? Math.min(LEAD, Math.log(FFT_AMPLIFICATION) / Math.log(size))
        : LEAD;
  }

  public Settings unnamed() {
    return new Settings(Optional.empty(), tolerance, threads);
  }

  public boolean names(EngineKind engine) {
    return named.isPresent() && named.get() == engine;
  }

  public Engine engine(ToeplitzHankelMatrix matrix) {
    return switch (named.isPresent() ? named.get() : fastest(matrix)) {
      case TOEPLITZ_HANKEL -> new ToeplitzHankelEngine(matrix, tolerance);
      case MULTIPOLE -> new MultipoleEngine(matrix, tolerance);
      case DIRECT -> new DirectEngine(matrix);
    };
  }

  private static EngineKind fastest(ToeplitzHankelMatrix matrix) {
    if (matrix.length()
        <= (matrix.smooth()
            ? MULTIPOLE_CROSSOVER
            : FFT_CROSSOVER * Math.max(2, Kernels.CHOSEN.lanes()))) {
      return EngineKind.DIRECT;
    }
    return matrix.smooth() ? EngineKind.MULTIPOLE : EngineKind.TOEPLITZ_HANKEL;
  }
}
