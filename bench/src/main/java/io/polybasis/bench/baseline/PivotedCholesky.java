package io.polybasis.bench.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** H ≈ Σ lᵣ lᵣᵀ for a PSD Hankel matrix, in O(n k²) time and O(n k) memory. */
public final class PivotedCholesky {
  /** Rows updated together, so that the new column stays in cache while the old ones stream by. */
  private static final int BLOCK = 2048;

  private PivotedCholesky() {}

  /** Stops when each diagonal entry is matched to the relative tolerance, as transforms need. */
  public static List<double[]> relative(double[] symbol, double tolerance) {
    double[] allowed = new double[(symbol.length + 1) / 2];
    Arrays.setAll(allowed, i -> tolerance * symbol[2 * i]);
    return factor(symbol, allowed);
  }

  /**
   * Stops when no remaining diagonal entry is above ε‖H‖/n, which bounds the Frobenius error by
   * ε‖H‖.
   */
  public static List<double[]> frobenius(double[] symbol, double tolerance) {
    int n = (symbol.length + 1) / 2;
    double square = 0;
    for (int s = 0; s < symbol.length; s++) {
      square += (n - Math.abs(s - n + 1)) * symbol[s] * symbol[s];
    }
    double level = tolerance * Math.sqrt(square) / n;
    double[] allowed = new double[n];
    // An entry cannot be matched beyond its own rounding.
    Arrays.setAll(allowed, i -> Math.max(level, Textbook.TOLERANCE * symbol[2 * i]));
    return factor(symbol, allowed);
  }

  private static List<double[]> factor(double[] symbol, double[] allowed) {
    int n = allowed.length;
    double[] remainder = new double[n];
    Arrays.setAll(remainder, i -> symbol[2 * i]);
    List<double[]> columns = new ArrayList<>();
    while (columns.size() < n) {
      int pivot = -1;
      double excess = 1;
      for (int i = 0; i < n; i++) {
        if (remainder[i] > excess * allowed[i]) {
          excess = remainder[i] / allowed[i];
          pivot = i;
        }
      }
      if (pivot < 0) {
        break;
      }
      double[] column = Arrays.copyOfRange(symbol, pivot, pivot + n);
      double scale = 1 / Math.sqrt(remainder[pivot]);
      for (int from = 0; from < n; from += BLOCK) {
        int to = Math.min(n, from + BLOCK);
        for (double[] earlier : columns) {
          subtract(column, earlier[pivot], earlier, from, to);
        }
        finish(column, scale, remainder, from, to);
      }
      remainder[pivot] = 0;
      columns.add(column);
    }
    return columns;
  }

  private static void subtract(double[] y, double factor, double[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] -= factor * x[i];
    }
  }

  private static void finish(double[] column, double scale, double[] remainder, int from, int to) {
    for (int i = from; i < to; i++) {
      double value = column[i] * scale;
      column[i] = value;
      remainder[i] -= value * value;
    }
  }
}
