package io.polybasis.transforms.internal.engine.multipole;

import static io.polybasis.transforms.internal.engine.multipole.BoxBasis.SIZE;
import static io.polybasis.transforms.internal.kernel.Kernels.LEAF;

import io.polybasis.transforms.internal.kernel.MirroredMatrix;

/**
 * The matrices that carry expansions between points, boxes and their parents. They depend on no
 * symbol, so all plans share them.
 *
 * <p>Index i of a problem whose Hankel symbol is shifted by 0 or 1 sits at i + shift/2, which lets
 * both parities use the same boxes. A leaf covers the positions from −½ to leaf − ½.
 */
final class Transfers {

  /** By the number of terms, in fours. Racing threads may each make one; the copies are equal. */
  private static final Transfers[] MADE = new Transfers[SIZE / 4];

  final int terms;

  /** By shift: between a leaf's terms and its points. */
  final MirroredMatrix[] points;

  /** Between a box's terms and its children's. */
  final MirroredMatrix children;

  static Transfers forTolerance(double tolerance) {
    double needed = 1 + Math.log(1 / tolerance) / Math.log(BoxBasis.CONVERGENCE);
    int fours = Math.min(MADE.length, (int) Math.ceil(needed / 4));
    Transfers transfers = MADE[fours - 1];
    if (transfers == null) {
      transfers = new Transfers(4 * fours);
      MADE[fours - 1] = transfers;
    }
    return transfers;
  }

  private Transfers(int terms) {
    this.terms = terms;
    points =
        new MirroredMatrix[] {
          MirroredMatrix.ofPoints(valuesInLeaf(0), terms, 0),
          MirroredMatrix.ofPoints(valuesInLeaf(1), terms, 1)
        };
    children = MirroredMatrix.ofChildren(seriesInChild(), terms);
  }

  /** The basis at the first half of a leaf's points. */
  private static double[][] valuesInLeaf(int shift) {
    double[][] values = new double[LEAF / 2][];
    for (int i = 0; i < LEAF / 2; i++) {
      values[i] = BoxBasis.values((2 * i + shift + 1.0) / LEAF - 1);
    }
    return values;
  }

  /** Entry [l][k] is term l of the parent's function k, on the first child. */
  private double[][] seriesInChild() {
    double[][] values = new double[SIZE][];
    for (int i = 0; i < SIZE; i++) {
      values[i] = BoxBasis.values((BoxBasis.NODES[i] - 1) / 2);
    }
    double[][] series = new double[SIZE][SIZE];
    double[] samples = new double[SIZE];
    for (int k = 0; k < terms; k++) {
      for (int i = 0; i < SIZE; i++) {
        samples[i] = values[i][k];
      }
      for (int l = 0; l < terms; l++) {
        series[l][k] = BoxBasis.coefficient(l, samples);
      }
    }
    return series;
  }
}
