package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.run.ExtendedStage;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;

/** The matrix pₖ(xⱼ) of a basis at fixed points, for vectors of any range. */
interface PointSums {
  /** Sets the values of the series. */
  void sum(ExtendedVector coefficients, ExtendedVector values, Team team);

  /** The transpose: sets each coefficient to Σ valuesⱼ pₖ(xⱼ). */
  void spread(ExtendedVector values, ExtendedVector coefficients, Team team);

  long bytes();

  /** One of those two products, as a stage. */
  record Directed(PointSums sums, boolean transposed, int resultSize) implements ExtendedStage {
    @Override
    public int outputSize(int inputSize) {
      return resultSize;
    }

    @Override
    public void apply(ExtendedVector vector, Team team) {
      try (Scratch scratch = Scratch.open()) {
        ExtendedVector result = ExtendedVector.in(scratch, resultSize);
        if (transposed) {
          sums.spread(vector, result, team);
        } else {
          sums.sum(vector, result, team);
        }
        vector.setStart(result);
      }
    }

    @Override
    public long bytes() {
      return sums.bytes();
    }

    @Override
    public String toString() {
      return sums.toString();
    }
  }
}
