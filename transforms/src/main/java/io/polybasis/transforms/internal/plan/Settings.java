package io.polybasis.transforms.internal.plan;

import io.polybasis.transforms.Algorithm;
import io.polybasis.transforms.internal.engine.Engine;
import io.polybasis.transforms.internal.engine.Product;
import io.polybasis.transforms.internal.engine.direct.DirectEngine;
import io.polybasis.transforms.internal.engine.hankel.ToeplitzHankelEngine;
import io.polybasis.transforms.internal.engine.multipole.MultipoleEngine;
import io.polybasis.transforms.internal.kernel.Kernels;
import java.util.Objects;

/** A plan's options, and the choice of engine that follows from them. */
public record Settings(Algorithm algorithm, double tolerance, int threads) {
  private static final double FULL_PRECISION = 1e-16;

  public static final Settings DEFAULT = new Settings(Algorithm.AUTO, FULL_PRECISION, 1);

  /**
   * The measured length of one parity up to which the direct product beats the multipole method.
   */
  private static final int MULTIPOLE_CROSSOVER = 320;

  /** The same against the FFT engine, for each lane of the kernels. */
  private static final int FFT_CROSSOVER = 2048;

  /** The lead for engines whose errors are independent from entry to entry, and so average out. */
  private static final double LEAD = 0.3;

  /** The most by which a lead may amplify the FFT engine's errors. */
  private static final double FFT_AMPLIFICATION = 5;

  public Settings {
    Objects.requireNonNull(algorithm, "algorithm");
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
    return algorithm == Algorithm.TOEPLITZ_HANKEL && size > 1
        ? Math.min(LEAD, Math.log(FFT_AMPLIFICATION) / Math.log(size))
        : LEAD;
  }

  public Engine engine(Product product) {
    return switch (algorithm == Algorithm.AUTO ? fastest(product) : algorithm) {
      case TOEPLITZ_HANKEL -> new ToeplitzHankelEngine(product, tolerance);
      case MULTIPOLE -> new MultipoleEngine(product, tolerance);
      default -> new DirectEngine(product);
    };
  }

  private static Algorithm fastest(Product product) {
    if (product.length()
        <= (product.smooth() ? MULTIPOLE_CROSSOVER : FFT_CROSSOVER * Kernels.CHOSEN.lanes())) {
      return Algorithm.DIRECT;
    }
    return product.smooth() ? Algorithm.MULTIPOLE : Algorithm.TOEPLITZ_HANKEL;
  }
}
