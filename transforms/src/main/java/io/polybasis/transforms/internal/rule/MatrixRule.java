package io.polybasis.transforms.internal.rule;

import io.polybasis.transforms.internal.family.Domain;
import io.polybasis.transforms.internal.family.Family;
import io.polybasis.transforms.internal.family.JacobiMatrix;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQrAlgorithm_DDRM;

/**
 * The rule of any family, in O(n²) time. Its nodes are the eigenvalues of the Jacobi matrix, and
 * its weights the squares of the eigenvectors' first entries (Golub and Welsch, 1969). For a node
 * at an end, the matrix's last row changes (Golub, 1973).
 */
public final class MatrixRule implements Rule {
  /** A rule this long takes some seconds. */
  public static final int MAX_SIZE = 1 << 14;

  /** Of a row's entries. A smaller correction is the rounding of double-double. */
  private static final double RESOLUTION = 1e-28;

  /** Of the matrix's norm: how far a first guess may be off. */
  private static final double GUESS_ERROR = 1e-13;

  /** Enough to bisect the range of doubles. */
  private static final int MAX_STEPS = 2000;

  private static final double MAX_MASS_ERROR = 1e-12;

  private final Family family;
  private final JacobiMatrix matrix;
  private final DD[] nodes;
  private final ScaledDoubleDouble[] weights;
  private final double lastSquaredNorm;

  /** For n ≥ 1 nodes, and at least 2 with both ends. */
  MatrixRule(Family family, int n, boolean lowerEnd, boolean upperEnd) {
    this.family = family;
    JacobiMatrix plain = JacobiMatrix.of(family, n);
    matrix = lowerEnd || upperEnd ? withEnds(plain, family.domain(), lowerEnd, upperEnd) : plain;
    lastSquaredNorm =
        n == 1 ? 1 : matrix.coupling(n - 2).divide(plain.coupling(n - 2)).square().hi();
    nodes = new DD[n];
    weights = new ScaledDoubleDouble[n];
    solve();
    nodes[0] = lowerEnd ? DD.of(family.domain().lower) : nodes[0];
    nodes[n - 1] = upperEnd ? DD.of(family.domain().upper) : nodes[n - 1];
  }

  /** The last pivot of the matrix less an end must be 0. */
  private static JacobiMatrix withEnds(
      JacobiMatrix plain, Domain domain, boolean lowerEnd, boolean upperEnd) {
    int last = plain.size() - 1;
    double end = lowerEnd ? domain.lower : domain.upper;
    DD inverse = inversePivot(plain, end);
    DD square =
        lowerEnd && upperEnd
            ? DD.of(domain.upper - end).divide(inverse.subtract(inversePivot(plain, domain.upper)))
            : last == 0 ? DD.ZERO : plain.coupling(last - 1).square();
    return new JacobiMatrix(
        last + 1,
        k -> k < last ? plain.level(k) : square.multiply(inverse).add(end),
        k -> k < last - 1 ? plain.coupling(k) : square.sqrt(),
        plain.mass());
  }

  /** Of the last row but one. */
  private static DD inversePivot(JacobiMatrix matrix, double x) {
    DD inverse = DD.ZERO;
    for (int k = 0; k < matrix.size() - 1; k++) {
      DD taken = k == 0 ? DD.ZERO : matrix.coupling(k - 1).square().multiply(inverse);
      inverse = matrix.level(k).subtract(x).subtract(taken).reciprocal();
    }
    return inverse;
  }

  private void solve() {
    int n = nodes.length;
    DD origin = matrix.level(0);
    double[] guesses = eigenvaluesFrom(origin);
    double norm = Math.max(-guesses[0], guesses[n - 1]);
    TwistedFactors factors = new TwistedFactors(matrix);
    double mass = 0;
    for (int j = 0; j < n; j++) {
      double gap =
          Math.min(
              j == 0 ? norm : guesses[j] - guesses[j - 1],
              j == n - 1 ? norm : guesses[j + 1] - guesses[j]);
      Bracket bracket = new Bracket(origin.add(guesses[j]), GUESS_ERROR * n * norm);
      nodes[j] = refine(factors, j, bracket, Math.ulp(1.0) * (gap - GUESS_ERROR * norm));
      ScaledDoubleDouble first =
          new ScaledDoubleDouble(DD.ONE, factors.vector.tiers[0] * ExtendedVector.TIER)
              .times(DD.of(factors.vector.values[0]));
      weights[j] = first.times(first).times(DD.ONE.divide(factors.squaredNorm));
      mass += weights[j].scalb(0);
      if (j > 0 && !(nodes[j].hi() > nodes[j - 1].hi())) {
        throw inseparable();
      }
    }
    if (!(Math.abs(mass - 1) <= MAX_MASS_ERROR)) {
      throw inseparable();
    }
  }

  private ArithmeticException inseparable() {
    return new ArithmeticException(
        "doubles cannot tell the nodes of this rule apart; take fewer than " + size());
  }

  /** Ascending, by the QR algorithm. Each is good to some ulp of the largest. */
  private double[] eigenvaluesFrom(DD origin) {
    int n = nodes.length;
    double[] diagonal = new double[n];
    double[] offDiagonal = new double[n - 1];
    Arrays.setAll(diagonal, k -> matrix.level(k).subtract(origin).hi());
    Arrays.setAll(offDiagonal, k -> matrix.coupling(k).hi());
    SymmetricQrAlgorithm_DDRM qr = new SymmetricQrAlgorithm_DDRM();
    qr.setFastEigenvalues(true);
    if (!qr.process(n, diagonal, offDiagonal)) {
      throw new ArithmeticException("the eigenvalues for the nodes did not converge");
    }
    return IntStream.range(0, n).mapToDouble(qr::getEigenvalue).sorted().toArray();
  }

  /** An eigenvalue lies within the radius of the centre. */
  private record Bracket(DD centre, double radius) {}

  /**
   * Rayleigh quotient iteration, which mostly takes two steps. Where the entries span many orders
   * of magnitude, as a lognormal weight's do, a guess may be nearer to another node; then it
   * bisects.
   */
  private DD refine(TwistedFactors factors, int j, Bracket bracket, double enough) {
    DD x = bracket.centre;
    DD lower = x.subtract(bracket.radius);
    DD upper = x.add(bracket.radius);
    for (int step = 0; step < MAX_STEPS; step++) {
      factors.factor(x);
      DD next = x.add(factors.correction);
      double noise = RESOLUTION * factors.scale;
      if (factors.index == j && Math.abs(factors.correction) <= Math.max(enough, noise)) {
        return Math.abs(next.hi()) <= noise ? DD.ZERO : next;
      }
      if (factors.index < j || (factors.index == j && factors.correction > 0)) {
        lower = x;
      } else {
        upper = x;
      }
      boolean inside = next.subtract(lower).hi() > 0 && upper.subtract(next).hi() > 0;
      x = factors.index == j && inside ? next : lower.add(upper).scalb(-1);
    }
    throw inseparable();
  }

  @Override
  public int size() {
    return nodes.length;
  }

  @Override
  public DD precisePoint(int j) {
    return nodes[j];
  }

  @Override
  public ScaledDoubleDouble unitWeight(int j) {
    return weights[j];
  }

  @Override
  public double lastSquaredNorm() {
    return lastSquaredNorm;
  }

  @Override
  public Optional<IntFunction<ExtendedVector>> eigenvectors(Family of) {
    if (!family.equals(of) || family.density().isPresent()) {
      return Optional.empty();
    }
    TwistedFactors factors = new TwistedFactors(matrix);
    return Optional.of(
        j -> {
          factors.factor(nodes[j]);
          return factors.vector;
        });
  }
}
