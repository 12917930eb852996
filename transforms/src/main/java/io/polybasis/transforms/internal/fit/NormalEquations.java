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

  /** Of the solution. The round after such a step would change nothing. */
  private static final double LAST_STEP = 1e-12;

  private NormalEquations() {}

  /** Empty if the points are too few or too uneven for this method, or the weights are. */
  static Optional<Expansion> fit(Observations data, int terms) {
    if (data.points.length < terms || data.isStiff()) {
      return Optional.empty();
    }
    double[] values = data.scaledValues();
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
      double[] residual =
          round == 0
              ? new double[values.length]
              : new Evaluation(Expansion.chebyshev(c.clone())).at(data.points);
      for (int j = 0; j < residual.length; j++) {
        residual[j] = squares[j] * (values[j] - residual[j]);
      }
      double[] step = solve(solver, sums.spread(residual, terms));
      Arrays.setAll(c, k -> c[k] + step[k]);
      if (Norm.MAXIMUM.of(step) <= LAST_STEP * Norm.MAXIMUM.of(c)) {
        break;
      }
    }
    return Optional.of(data.unscaled(c));
  }

  private static double[] solve(LinearSolverDense<DMatrixRMaj> solver, double[] b) {
    DMatrixRMaj x = new DMatrixRMaj(b.length, 1);
    solver.solve(new DMatrixRMaj(b), x);
    return x.data;
  }
}
