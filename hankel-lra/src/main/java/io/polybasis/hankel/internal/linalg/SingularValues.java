package io.polybasis.hankel.internal.linalg;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/** The singular values of a tall matrix, and its right singular vectors. */
public final class SingularValues {
  private final double[] values;
  private final double[][] vectors;

  /** Decomposes the matrix given by its columns, which may be none. */
  public SingularValues(double[][] columns) {
    int count = columns.length;
    values = new double[count];
    if (count == 0) {
      vectors = new double[0][];
      return;
    }
    DMatrixRMaj transposed = new DMatrixRMaj(new StaircaseQr(columns).reducedColumns());
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(count, count + 1, true, false, true);
    if (!svd.decompose(transposed)) {
      throw new ArithmeticException("the SVD of a Hankel factor did not converge");
    }
    DMatrixRMaj singular = svd.getW(null);
    DMatrixRMaj rows = svd.getU(null, true);
    SingularOps_DDRM.descendingOrder(rows, true, singular, null, false);
    Arrays.setAll(values, r -> singular.get(r, r));
    vectors = rows.get2DData();
  }

  /** Descending, one for each column. */
  public double value(int r) {
    return values[r];
  }

  /** The combination of the columns that has norm {@link #value}. Not a copy. */
  public double[] vector(int r) {
    return vectors[r];
  }
}
