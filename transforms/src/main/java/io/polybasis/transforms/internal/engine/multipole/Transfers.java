package io.polybasis.transforms.internal.engine.multipole;

import static io.polybasis.transforms.internal.engine.multipole.BoxBasis.SIZE;
import static io.polybasis.transforms.internal.kernel.Kernels.LEAF;

import io.polybasis.transforms.internal.kernel.SmallMatrix;
import java.util.Arrays;

/**
 * The matrices that carry expansions between points, boxes and their parents. They depend on no
 * symbol, so all plans share them.
 *
 * <p>Index i of a problem whose Hankel symbol is shifted by 0 or 1 sits at i + shift/2, which lets
 * both parities use the same boxes. A leaf covers the positions from −¼ to leaf − ¼.
 */
final class Transfers {
  /** An entry of a transfer is dropped if its share of a result is under this. */
  private static final double NEGLIGIBLE = 0x1p-58;

  /** By the number of terms, in fours. Racing threads may each make one; the copies are equal. */
  private static final Transfers[] MADE = new Transfers[SIZE / 4];

  final int terms;

  /**
   * By shift: a leaf's values to their moments against the basis, and an expansion to its values.
   */
  final SmallMatrix[] gather;

  final SmallMatrix[] evaluate;

  /** Two children's moments, end to end, to their parent's. */
  final SmallMatrix up;

  /** By child: the parent's expansion to its own. */
  final SmallMatrix[] down;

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
    double[][][] inLeaf = {valuesInLeaf(0), valuesInLeaf(1)};
    gather = new SmallMatrix[] {analysing(inLeaf[0]), analysing(inLeaf[1])};
    evaluate = new SmallMatrix[] {synthesising(inLeaf[0]), synthesising(inLeaf[1])};
    double[][] lower = seriesInChild(-0.5);
    double[][] upper = seriesInChild(0.5);
    double[][] both = Arrays.copyOf(lower, 2 * SIZE);
    System.arraycopy(upper, 0, both, SIZE, SIZE);
    up = analysing(both);
    down = new SmallMatrix[] {synthesising(lower), synthesising(upper)};
  }

  /** The basis at each of a leaf's points. */
  private static double[][] valuesInLeaf(int shift) {
    double[][] values = new double[LEAF][];
    for (int i = 0; i < LEAF; i++) {
      values[i] = BoxBasis.values((2 * i + shift + 0.5) / LEAF - 1);
    }
    return values;
  }

  /** Entry [l][k] is term l of the parent's function k, on the child centred at ±½. */
  private double[][] seriesInChild(double centre) {
    double[][] values = new double[SIZE][];
    for (int i = 0; i < SIZE; i++) {
      values[i] = BoxBasis.values(centre + BoxBasis.NODES[i] / 2);
    }
    double[][] series = new double[SIZE][SIZE];
    double[] samples = new double[SIZE];
    for (int k = 0; k < terms; k++) {
      for (int i = 0; i < SIZE; i++) {
        samples[i] = values[i][k];
      }
      // Function k of a box has a share of about CONVERGENCE^−k.
      double negligible = NEGLIGIBLE * Math.pow(BoxBasis.CONVERGENCE, k);
      for (int l = 0; l < terms; l++) {
        double entry = BoxBasis.coefficient(l, samples);
        series[l][k] = Math.abs(entry) > negligible ? entry : 0;
      }
    }
    return series;
  }

  /** The matrix with the entries [i][k], for the terms k in use. */
  private SmallMatrix synthesising(double[][] entries) {
    double[] values = new double[entries.length * terms];
    for (int i = 0; i < entries.length; i++) {
      for (int k = 0; k < terms; k++) {
        values[SmallMatrix.index(i, k, terms)] = entries[i][k];
      }
    }
    return new SmallMatrix(values, entries.length, terms);
  }

  /** Its transpose. */
  private SmallMatrix analysing(double[][] entries) {
    double[] values = new double[entries.length * SIZE];
    for (int i = 0; i < entries.length; i++) {
      System.arraycopy(entries[i], 0, values, i * SIZE, terms);
    }
    return new SmallMatrix(values, SIZE, entries.length);
  }
}
