package io.polybasis.transforms.internal.run;

import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.work.Team;
import java.util.Optional;

/** A stage whose entries are near enough to 1 in size for it to work on plain doubles. */
public interface Stage extends ExtendedStage {
  /** Fewer vectors do not repay preparing a stage for them. */
  int MIN_GROUPED = 48;

  /** y = Mx. The arrays may be the same, and may be longer than the vector. */
  void apply(double[] x, double[] y, Team team);

  /**
   * Scales the vector as high as is safe, and drops what is then tiny: the stage cannot make that
   * matter, and it would be subnormal and slow.
   */
  @Override
  default void apply(ExtendedVector vector, Team team) {
    int largest = vector.largestExponent();
    ExtendedVector result = vector.view(outputSize(vector.size));
    if (ExtendedVector.isZero(largest)) {
      result.clear(0, result.size);
      return;
    }
    int power = Pipeline.UNSCALED_ORDERS - largest;
    vector.store(power, Kernels.TINY, vector.values);
    apply(vector.values, vector.values, team);
    result.load(vector.values, -power);
  }

  /**
   * A way to apply the stage to so many vectors that beats taking them in turn, if there is one.
   */
  default Optional<Grouped> grouped(int vectors) {
    return Optional.empty();
  }

  /** A stage prepared for one batch, which threads may share. */
  interface Grouped {
    /** y[v] = M x[v] for v < count. */
    void apply(double[][] x, double[][] y, int count);
  }
}
