package io.polybasis.transforms.internal.fit;

import io.polybasis.transforms.internal.evaluate.Evaluation;
import io.polybasis.transforms.internal.evaluate.RecurrenceSums;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.apache.commons.numbers.core.Norm;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * A Chebyshev series fitted to points that suit its degree, in O(points · degree) time.
 *
 * <p>Since 2TⱼTₖ = Tⱼ₊ₖ + T|ⱼ₋ₖ|, the normal equations follow from the sums of each polynomial up
 * to twice the degree. They square the condition number, so each solution only corrects the one
 * before, from its residual. That ends as accurate as QR (Björck, 1987).
 */
final class NormalEquations {
  /** Up to about this condition number of the equations, each round gains six digits or more. */
  private static final double MAX_CONDITION = 1e7;

  private static final int ROUNDS = 3;

  private NormalEquations() {}

  /** Fits values in place of the data's own. Empty if the points are too uneven for this method. */
  static Optional<double[]> fit(Observations data, double[] values, int terms) {
    RecurrenceSums sums = RecurrenceSums.of(ScaledFamily.CHEBYSHEV, 2 * terms - 1, data.points);
    double[] squares = new double[values.length];
    Arrays.setAll(squares, j -> data.weights[j] * data.weights[j]);
    double[] moments = sums.spread(squares, 2 * terms - 1);
    DMatrixRMaj gram = new DMatrixRMaj(terms, terms);
    for (int j = 0; j < terms; j++) {
      for (int k = 0; k < terms; k++) {
        gram.unsafe_set(j, k, (moments[j + k] + moments[Math.abs(j - k)]) / 2);
      }
    }
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(terms);
    if (!solver.setA(gram)) {
      return Optional.empty();
    }
    double[] probe = new SplittableRandom(1).doubles(terms, -1, 1).toArray();
    // Two steps of inverse iteration estimate the least eigenvalue.
    double[] once = solve(solver, probe);
    if (!(moments[0] * Norm.MAXIMUM.of(solve(solver, once))
        <= MAX_CONDITION * Norm.MAXIMUM.of(once))) {
      return Optional.empty();
    }
    double[] c = new double[terms];
    for (int round = 0; round < ROUNDS; round++) {
      double[] residual = new Evaluation(Expansion.chebyshev(c.clone())).at(data.points);
      Arrays.setAll(residual, j -> squares[j] * (values[j] - residual[j]));
      double[] step = solve(solver, sums.spread(residual, terms));
      Arrays.setAll(c, k -> c[k] + step[k]);
    }
    return Optional.of(c);
  }

  private static double[] solve(LinearSolverDense<DMatrixRMaj> solver, double[] b) {
    DMatrixRMaj x = new DMatrixRMaj(b.length, 1);
    solver.solve(new DMatrixRMaj(b), x);
    return x.data;
  }
}
