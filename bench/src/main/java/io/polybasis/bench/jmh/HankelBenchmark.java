package io.polybasis.bench.jmh;

import io.polybasis.bench.baseline.PivotedCholesky;
import io.polybasis.hankel.HankelApproximation;
import io.polybasis.hankel.HankelLra;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Ways to a low-rank form of the Hilbert matrix. Each pays for the entries that it reads. */
public class HankelBenchmark extends Defaults {
  public static final double TOLERANCE = 1e-12;

  /** Small, since the eigendecomposition takes O(n³) time. */
  @Param("1024")
  public long n;

  @Benchmark
  public HankelApproximation sublinear() {
    return HankelLra.withTolerance(TOLERANCE).approximate(n, (i, j) -> 1.0 / (double) (i + j + 1));
  }

  @Benchmark
  public HankelApproximation symbol() {
    return HankelLra.withTolerance(TOLERANCE).approximateSymbol(n, t -> 1.0 / (double) (t + 1));
  }

  /** The hardest kind: nodes that crowd on both sides of 1 and of −1. */
  @Benchmark
  public HankelApproximation fourSides() {
    return HankelLra.withTolerance(TOLERANCE)
        .approximateSymbol(
            n,
            t -> (t % 2 == 0 ? 3 : 1) * (1.0 / (double) (t + 1) + 1.0 / (double) (2 * n - 1 - t)));
  }

  @Benchmark
  public List<double[]> cholesky() {
    double[] symbol = LongStream.range(1, 2 * n).mapToDouble(t -> 1.0 / (double) t).toArray();
    return PivotedCholesky.frobenius(symbol, TOLERANCE);
  }

  @Benchmark
  public boolean eigendecomposition() {
    int size = Math.toIntExact(n);
    DMatrixRMaj dense = new DMatrixRMaj(size, size);
    Arrays.setAll(dense.data, k -> 1.0 / (Math.floorDiv(k, size) + k % size + 1));
    return DecompositionFactory_DDRM.eig(size, true, true).decompose(dense);
  }
}
