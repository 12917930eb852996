package io.polybasis.transforms;

import io.polybasis.transforms.internal.kernel.KernelChoice;
import io.polybasis.transforms.internal.plan.EngineKind;
import io.polybasis.transforms.internal.plan.Settings;
import java.util.Objects;
import java.util.Optional;

/**
 * The options that every kind of plan takes. A builder is not safe to share between threads.
 * Starting one throws an {@link IllegalStateException} if the system property {@code
 * polybasis.kernels} names kernels that this JVM lacks.
 *
 * @param <B> the builder's own type
 */
public abstract sealed class PlanBuilder<B extends PlanBuilder<B>>
    permits ConversionPlan.Builder, GridPlan.Builder, ToeplitzHankelOperator.Builder {
  Settings settings = Settings.DEFAULT;

  PlanBuilder() {
    KernelChoice.requireValid();
  }

  abstract B self();

  /**
   * Chooses the engine. One that is named is the one that runs.
   *
   * @param algorithm the engine; {@link Algorithm#AUTO} by default
   * @return this builder
   */
  public final B algorithm(Algorithm algorithm) {
    Optional<EngineKind> named =
        switch (Objects.requireNonNull(algorithm, "algorithm")) {
          case AUTO -> Optional.empty();
          case DIRECT -> Optional.of(EngineKind.DIRECT);
          case TOEPLITZ_HANKEL -> Optional.of(EngineKind.TOEPLITZ_HANKEL);
          case MULTIPOLE -> Optional.of(EngineKind.MULTIPOLE);
        };
    settings = new Settings(named, settings.tolerance(), settings.threads());
    return self();
  }

  /**
   * Trades accuracy for speed in the fast engines.
   *
   * @param tolerance the error to allow, in [1e-16, 1); full double precision by default
   * @return this builder
   * @throws IllegalArgumentException if the tolerance is out of range
   */
  public final B tolerance(double tolerance) {
    settings = new Settings(settings.named(), tolerance, settings.threads());
    return self();
  }

  /**
   * Lets one call use helper threads, on long vectors and on batches. The result is the same to the
   * last bit for any number.
   *
   * @param threads the most threads at work, the caller's included; 1 by default
   * @return this builder
   * @throws IllegalArgumentException if it is under 1
   */
  public final B threads(int threads) {
    settings = new Settings(settings.named(), settings.tolerance(), threads);
    return self();
  }
}
