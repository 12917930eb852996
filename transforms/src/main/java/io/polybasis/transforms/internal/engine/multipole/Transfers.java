package io.polybasis.transforms.internal.engine.multipole;

import static io.polybasis.transforms.internal.engine.multipole.BoxBasis.SIZE;
import static io.polybasis.transforms.internal.kernel.Kernels.LEAF;

import io.polybasis.transforms.internal.kernel.SmallMatrix;
import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * The matrices that carry expansions between points, boxes and their parents. They depend on no
 * symbol, so all plans share them.
 *
 * <p>Index i of a problem whose Hankel symbol is shifted by 0 or 1 sits at i + shift/2, which lets
 * both parities use the same boxes. A leaf covers the positions from −¼ to leaf − ¼.
 */
final class Transfers {
  private static final double[][][] IN_LEAF = {valuesInLeaf(0), valuesInLeaf(1)};
  private static final double[][][] IN_CHILD = {seriesInChild(-0.5), seriesInChild(0.5)};

  /** The kernels work on four terms at a time. */
  private static final Transfers[] BY_FOURS =
      IntStream.rangeClosed(1, SIZE / 4)
          .mapToObj(k -> new Transfers(4 * k))
          .toArray(Transfers[]::new);

  final int terms;

  /**
   * By shift: a leaf's values to their moments against the basis, and an expansion to its values.
   */
  final SmallMatrix[] gather = new SmallMatrix[2];

  final SmallMatrix[] evaluate = new SmallMatrix[2];

  /** By child: its moments to its parent's, and the parent's expansion to its own. */
  final SmallMatrix[] up = new SmallMatrix[2];

  final SmallMatrix[] down = new SmallMatrix[2];

  static Transfers forTolerance(double tolerance) {
    double needed = 1 + Math.log(1 / tolerance) / Math.log(BoxBasis.CONVERGENCE);
    return BY_FOURS[Math.min(BY_FOURS.length, (int) Math.ceil(needed / 4)) - 1];
  }

  private Transfers(int terms) {
    this.terms = terms;
    for (int side = 0; side < 2; side++) {
      double[][] values = IN_LEAF[side];
      gather[side] = matrix(terms, LEAF, (k, i) -> values[i][k]);
      evaluate[side] = matrix(LEAF, terms, (i, k) -> values[i][k]);
      double[][] series = IN_CHILD[side];
      up[side] = matrix(terms, terms, (k, l) -> series[k][l]);
      down[side] = matrix(terms, terms, (l, k) -> series[k][l]);
    }
  }

  /** The basis at each of a leaf's points. */
  private static double[][] valuesInLeaf(int shift) {
    return IntStream.range(0, LEAF)
        .mapToObj(i -> BoxBasis.values((2 * i + shift + 0.5) / LEAF - 1))
        .toArray(double[][]::new);
  }

  /** Each of the parent's basis functions as a series on the child centred at ±½. */
  private static double[][] seriesInChild(double centre) {
    double[][] values =
        Arrays.stream(BoxBasis.NODES)
            .mapToObj(u -> BoxBasis.values(centre + u / 2))
            .toArray(double[][]::new);
    double[][] series = new double[SIZE][SIZE];
    for (int k = 0; k < SIZE; k++) {
      int function = k;
      double[] samples = Arrays.stream(values).mapToDouble(all -> all[function]).toArray();
      Arrays.setAll(series[k], l -> Chebyshev.of(SIZE).coefficient(l, samples));
    }
    return series;
  }

  private static SmallMatrix matrix(
      int rows, int columns, ToDoubleBiFunction<Integer, Integer> entry) {
    int height = Math.max(rows, SIZE);
    double[] values = new double[height * columns];
    Arrays.setAll(values, k -> k % height < rows ? entry.applyAsDouble(k % height, k / height) : 0);
    return new SmallMatrix(values, height, 0);
  }
}
