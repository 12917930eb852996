package io.polybasis.transforms.internal.engine.hankel;

import static org.ejml.dense.row.CommonOps_DDRM.diag;
import static org.ejml.dense.row.CommonOps_DDRM.divide;
import static org.ejml.dense.row.CommonOps_DDRM.dot;
import static org.ejml.dense.row.CommonOps_DDRM.elementDiv;
import static org.ejml.dense.row.CommonOps_DDRM.elementMaxAbs;
import static org.ejml.dense.row.CommonOps_DDRM.extractColumn;
import static org.ejml.dense.row.CommonOps_DDRM.extractRow;
import static org.ejml.dense.row.CommonOps_DDRM.mult;
import static org.ejml.dense.row.CommonOps_DDRM.transpose;
import static org.ejml.dense.row.mult.VectorVectorMult_DDRM.rank1Update;

import io.polybasis.hankel.ExponentialSum;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ElementLocation;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Compresses some 25 exponentials to the panel's own rank, which is under half of that.
 *
 * <p>The panel is U Z Vᵀ, where U and V hold the exponentials and Z starts as their weights.
 * Elimination with complete pivoting on a sampled grid moves one rank at a time out of Z. The
 * pieces and the remainder always add up to the original, so a pivot near rounding level does no
 * harm, as it would in a decomposition of the samples.
 */
final class Skeleton {
  /** Samples on each side: over twice the rank, at Chebyshev points. */
  private static final int SAMPLES = 25;

  /**
   * The remainder is sampled anew at this rank, or the first steps' rounding would pass for more.
   */
  private static final int REFRESH_RANK = 3;

  private final List<double[]> lefts = new ArrayList<>();
  private final List<double[]> rights = new ArrayList<>();

  private Skeleton() {}

  /** One factor for each exponential. */
  static Skeleton whole(ExponentialSum fit) {
    Skeleton skeleton = new Skeleton();
    double[] weights = fit.weights();
    for (int e = 0; e < weights.length; e++) {
      double[] left = new double[weights.length];
      left[e] = Math.sqrt(Math.abs(weights[e]));
      double[] right = left.clone();
      right[e] = Math.copySign(left[e], weights[e]);
      skeleton.lefts.add(left);
      skeleton.rights.add(right);
    }
    return skeleton;
  }

  /** Matches each sampled entry to the tolerance, relative to it or to {@code negligible}. */
  static Skeleton compress(Panel panel, ExponentialSum fit, double tolerance, double negligible) {
    Skeleton skeleton = new Skeleton();
    skeleton.eliminate(panel, fit, tolerance, Math.max(negligible, Double.MIN_NORMAL));
    return skeleton;
  }

  private void eliminate(Panel panel, ExponentialSum fit, double tolerance, double negligible) {
    double[] rates = fit.rates();
    DMatrixRMaj u = sample(rates, panel.to() - 1);
    DMatrixRMaj v = transpose(sample(rates, panel.width()), null);
    DMatrixRMaj z = diag(fit.weights());
    DMatrixRMaj remainder = mult(mult(u, z, null), v, null);
    DMatrixRMaj original = remainder.copy();
    CommonOps_DDRM.add(original, negligible);
    DMatrixRMaj relative = original.createLike();
    ElementLocation at = new ElementLocation();
    while (rank() < rates.length
        && elementMaxAbs(elementDiv(remainder, original, relative), at) > tolerance) {
      DMatrixRMaj row = extractRow(u, at.row, null);
      DMatrixRMaj left = mult(z, extractColumn(v, at.col, null), null);
      DMatrixRMaj right = mult(row, z, null);
      double pivot = dot(row, left);
      // Equal sizes on both sides keep both clear of underflow.
      double leftSize =
          relativeSize(extractColumn(remainder, at.col, null), extractColumn(original, 0, null));
      double rightSize =
          relativeSize(extractRow(remainder, at.row, null), extractRow(original, 0, null));
      double share = Math.sqrt(Math.abs(pivot)) * (Math.sqrt(leftSize) / Math.sqrt(rightSize));
      divide(left, share);
      divide(right, pivot / share);
      rank1Update(-1, z, left, right);
      lefts.add(left.data);
      rights.add(right.data);
      if (rank() == REFRESH_RANK) {
        mult(mult(u, z, null), v, remainder);
      } else {
        rank1Update(-1, remainder, mult(u, left, null), mult(right, v, null));
      }
    }
  }

  /** Beside H's first column or row, since H may fall by hundreds of orders across the panel. */
  private static double relativeSize(DMatrixRMaj factor, DMatrixRMaj edge) {
    return elementMaxAbs(elementDiv(factor, edge, null));
  }

  private static DMatrixRMaj sample(double[] rates, int last) {
    double[][] values = new double[SAMPLES][];
    for (int k = 0; k < SAMPLES; k++) {
      double t = last * (1 - Math.cos(Math.PI * k / (SAMPLES - 1))) / 2;
      values[k] = ExponentialFactors.decays(rates, t);
    }
    return new DMatrixRMaj(values);
  }

  int rank() {
    return lefts.size();
  }

  /** The coefficients of uᵣ in the exponentials e^(−yi). */
  double[] left(int r) {
    return lefts.get(r);
  }

  /** The coefficients of vᵣ in the exponentials e^(−y(j − from)). */
  double[] right(int r) {
    return rights.get(r);
  }
}
