package io.polybasis.transforms.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The processor's vector of doubles. C2 makes single instructions only of a constant species. */
final class Lanes {
  static final int MAX_LANES = SmallMatrix.PANEL / 2;

  static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > MAX_LANES
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  static final int LANES = SPECIES.length();

  /** The rows of a matrix that make eight sums with four inputs. */
  static final int ROWS = 2 * LANES;

  /** Whether a panel has the four vectors of rows that make eight sums with only two inputs. */
  static final boolean WIDE_PAIRS = 2 * ROWS <= SmallMatrix.PANEL;

  /** The rows that are taken with two inputs. */
  static final int TALL = WIDE_PAIRS ? 2 * ROWS : ROWS;

  /** Enough for the Vector API's shared methods to be compiled with a profile. */
  private static final int PRIMING_ROUNDS = 1500;

  static {
    prime();
  }

  private Lanes() {}

  /**
   * Shows the JIT every kind of operator at once. If JDK 17 compiles the Vector API having seen one
   * kind, it traps on the next, and from then on allocates vectors in every long kernel.
   */
  private static void prime() {
    double[] values = new double[LANES];
    for (int round = 0; round < PRIMING_ROUNDS; round++) {
      DoubleVector v = DoubleVector.fromArray(SPECIES, values, 0);
      v.abs().mul(v).sub(v).fma(v, v).intoArray(values, 0);
    }
  }
}
