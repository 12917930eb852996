package io.polybasis.examples;

import io.polybasis.transforms.Basis;
import io.polybasis.transforms.GridPlan;
import io.polybasis.transforms.QuadratureRule;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;

/**
 * The levels of −ψ″ + (x² + x⁴)ψ = Eψ. In Hermite functions the harmonic part is the diagonal 2k +
 * 1, and x⁴ multiplies the values at the Gauss nodes.
 */
public final class AnharmonicOscillator {
  private AnharmonicOscillator() {}

  public static void main(String[] args) {
    double[] levels = levels(100);
    double[] finer = levels(150);
    for (int k = 0; k < 4; k++) {
      System.out.printf("E%d = %.10f, error %.1e%n", k, levels[k], Math.abs(levels[k] - finer[k]));
    }
  }

  private static double[] levels(int n) {
    Basis hermite = Basis.hermite().orthonormal();
    GridPlan plan = GridPlan.builder(hermite, QuadratureRule.gauss(hermite, n)).weighted().build();
    DMatrixRMaj values = plan.synthesis().toMatrix();
    CommonOps_DDRM.multRows(Arrays.stream(plan.points()).map(x -> x * x * x * x).toArray(), values);
    DMatrixRMaj hamiltonian = plan.analysis().apply(values);
    for (int k = 0; k < n; k++) {
      hamiltonian.add(k, k, 2 * k + 1);
    }
    // It is positive definite, so these are its eigenvalues.
    return Arrays.stream(SingularOps_DDRM.singularValues(hamiltonian)).sorted().toArray();
  }
}
