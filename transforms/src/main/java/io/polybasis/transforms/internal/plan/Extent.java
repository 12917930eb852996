package io.polybasis.transforms.internal.plan;

import io.polybasis.transforms.internal.math.Band;
import io.polybasis.transforms.internal.route.Core;
import io.polybasis.transforms.internal.route.Step;
import java.util.function.IntToDoubleFunction;

/**
 * How far a term D1 · core · D2 is from 1, in binary orders.
 *
 * @param gain the most by which it grows a vector, or its diagonal shrinks one
 * @param balance the power of two to move from D2 to D1, which centres D2 on 1
 * @param reach how far either diagonal is from 1 after that
 */
record Extent(int gain, int balance, int reach) {
  /** Covers the estimates' errors, and what lies between the indices sampled. */
  private static final int SLACK = 4;

  /** The diagonals are smooth beyond degree 1, so a few indices tell. */
  static Extent of(Step.Term term, int size) {
    int[] indices = indices(size);
    double[] left = at(term.left().log2(), indices);
    double[] right = at(term.right().log2(), indices);
    IntToDoubleFunction hankel =
        term.core() instanceof Core.Dense dense ? dense.hankel().log2() : s -> 0;
    boolean diagonal = term.core() instanceof Core.Banded banded && banded.band() == Band.IDENTITY;
    double gain = 0;
    double highestLeft = Double.NEGATIVE_INFINITY;
    double highestRight = Double.NEGATIVE_INFINITY;
    double lowestRight = Double.POSITIVE_INFINITY;
    for (int k = 0; k < indices.length; k++) {
      // h falls, by at most 4 from the middle of a column to its diagonal.
      double h = hankel.applyAsDouble(2 * indices[k] / term.core().stride());
      highestLeft = diagonal ? left[k] : Math.max(highestLeft, left[k]);
      gain = Math.max(gain, Math.max(highestLeft + h + right[k], -(left[k] + h + right[k])));
      highestRight = Math.max(highestRight, right[k]);
      lowestRight = Math.min(lowestRight, right[k]);
    }
    int balance = (int) Math.round((highestRight + lowestRight) / 2);
    double reach = highestRight - balance;
    for (double orders : left) {
      reach = Math.max(reach, Math.abs(orders + balance));
    }
    int terms = Math.getExponent((double) size);
    return new Extent((int) gain + terms + SLACK, balance, (int) reach + SLACK);
  }

  /** 0, 1, 2, 8, 32, …, and the last. */
  private static int[] indices(int size) {
    int[] indices = new int[3 + Math.getExponent((double) size) / 2 + 1];
    for (int k = 1; k < indices.length; k++) {
      indices[k] = (int) Math.min(size - 1, k == 1 ? 1 : 1L << (2 * k - 3));
    }
    return indices;
  }

  private static double[] at(IntToDoubleFunction function, int[] indices) {
    double[] values = new double[indices.length];
    for (int k = 0; k < values.length; k++) {
      values[k] = function.applyAsDouble(indices[k]);
    }
    return values;
  }
}
