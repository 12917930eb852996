package io.polybasis.transforms.internal.measure;

import io.polybasis.transforms.internal.family.JacobiMatrix;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.kernel.UpperBand;
import io.polybasis.transforms.internal.precision.CompensatedSum;
import io.polybasis.transforms.internal.precision.CompensatedVector;
import io.polybasis.transforms.internal.precision.Register;
import io.polybasis.transforms.internal.recurrence.MatrixRecurrence;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * Multiplies a weight by a positive polynomial h of degree d. With J the Jacobi matrix, h(J) = RᵀR
 * has d diagonals above the main one. R converts to the new orthonormal polynomials, and two of its
 * diagonals give their matrix (Gutleb, Olver and Slevinsky, 2024).
 *
 * <p>R(i, k) is the integral of the new qᵢ times the old pₖ, so each row follows from the two above
 * by both recurrences: the modified Chebyshev algorithm (Sack and Donovan, 1972). That takes O(nd)
 * time, where factoring h(J) takes O(nd²). Both families have p₀ = 1 here.
 */
record BandedCholesky(JacobiMatrix matrix, UpperBand band) {
  /**
   * Finds d + 1 polynomials fewer than the old matrix has.
   *
   * @param h Chebyshev coefficients
   * @param rows how many of R to keep
   */
  static BandedCholesky of(JacobiMatrix old, List<DD> h, int rows) {
    int width = h.size();
    int size = old.size() - width;
    double[] a = Register.table(old.size(), old::level);
    // Entry k is bₖ₋₁.
    double[] b = Register.table(old.size(), k -> k == 0 ? DD.ZERO : old.coupling(k - 1));
    double[] moments = moments(old, h);
    DD mean = Register.entry(moments, 0);
    // A row starts at its diagonal, and has two zeros after its end.
    double[] row =
        Register.table(
            width + 2, t -> t < width ? Register.entry(moments, t).divide(mean) : DD.ZERO);
    double[] above = new double[row.length];
    double[] levels = new double[2 * size];
    double[] couplings = new double[2 * size];
    UpperBand band = new UpperBand(rows, width);
    DD coupling = DD.ZERO;
    for (int i = 0; i < size; i++) {
      for (int t = 0; i < rows && t < width; t++) {
        band.set(i, t, row[2 * t] + row[2 * t + 1]);
      }
      DD diagonal = Register.entry(row, 0);
      DD level =
          old.coupling(i)
              .multiply(Register.entry(row, 1))
              .subtract(coupling.multiply(Register.entry(above, 1)))
              .divide(diagonal)
              .add(old.level(i));
      step(i, a, b, level, coupling, row, above);
      coupling = old.coupling(i).multiply(Register.entry(above, 0)).divide(diagonal).sqrt();
      scale(above, coupling.reciprocal());
      new Register(level).store(levels, i);
      new Register(coupling).store(couplings, i);
      double[] next = above;
      above = row;
      row = next;
    }
    return new BandedCholesky(
        new JacobiMatrix(
            size,
            k -> Register.entry(levels, k),
            k -> Register.entry(couplings, k),
            old.mass().times(mean)),
        band);
  }

  /** The means of h·pₖ, which are h's coefficients in the old polynomials. */
  private static double[] moments(JacobiMatrix old, List<DD> h) {
    CompensatedVector scale = ScaledFamily.CHEBYSHEV.scale().precise(h.size());
    CompensatedVector unscaled = new CompensatedVector(h.size());
    CompensatedSum sum = new CompensatedSum();
    for (int k = 0; k < h.size(); k++) {
      sum.add(h.get(k), scale, k);
      sum.moveTo(unscaled, k);
    }
    CompensatedVector c =
        new MatrixRecurrence(ScaledFamily.CHEBYSHEV.family(), old::recurrence, h.size())
            .sum(unscaled);
    return Register.table(
        h.size(), k -> c.tiers[k] == 0 ? DD.ofSum(c.values[k], c.errors[k]) : DD.ZERO);
  }

  /** Replaces row i − 1 by row i + 1, times the new coupling between i and i + 1. */
  private static void step(
      int i, double[] a, double[] b, DD level, DD coupling, double[] row, double[] above) {
    Register minusLevel = new Register(level.negate());
    Register minusCoupling = new Register(coupling.negate());
    Register factor = new Register();
    Register sum = new Register();
    for (int t = 0, k = i + 1; t < row.length / 2 - 2; t++, k++) {
      sum.set(0);
      sum.addProduct(minusCoupling, above, t + 2);
      factor.load(b, Math.min(k + 1, b.length / 2 - 1));
      sum.addProduct(factor, row, t + 2);
      factor.load(a, k);
      factor.add(minusLevel);
      sum.addProduct(factor, row, t + 1);
      factor.load(b, k);
      sum.addProduct(factor, row, t);
      sum.store(above, t);
    }
  }

  private static void scale(double[] row, DD by) {
    Register factor = new Register(by);
    Register entry = new Register();
    for (int t = 0; t < row.length / 2; t++) {
      entry.set(0);
      entry.addProduct(factor, row, t);
      entry.store(row, t);
    }
  }
}
