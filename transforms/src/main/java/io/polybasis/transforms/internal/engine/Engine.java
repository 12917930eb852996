package io.polybasis.transforms.internal.engine;

import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.work.Team;

/** A stage that applies a {@link ToeplitzHankelMatrix}, or any square block on its diagonal. */
public interface Engine extends Stage {
  /**
   * y = Mx for the block of the rows and columns from ≤ i < to, in time that follows its size. No
   * other entry of x is read, and none of y is written.
   */
  void applyBlock(double[] x, double[] y, int from, int to, Team team);
}
