package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.kernel.SmallMatrix;
import io.polybasis.transforms.internal.math.Roots;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.rule.ChebyshevGrid;
import io.polybasis.transforms.internal.rule.Rule;
import io.polybasis.transforms.internal.run.Fold;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.run.StoredMatrix;
import io.polybasis.transforms.internal.run.StoredMatrix.Side;
import io.polybasis.transforms.internal.work.Team;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The matrix nodeWeights(j)·pₖ(xⱼ)·termWeights(k), or its transpose, which it can write out.
 *
 * @param nodeWeights empty for ones, as are the term weights
 * @param isSymmetric whether the nodes and their weights are, and pₖ has the parity of k
 */
record NodalMatrix(
    ScaledFamily basis,
    int terms,
    Rule rule,
    Optional<ExtendedVector> nodeWeights,
    Optional<ExtendedVector> termWeights,
    boolean isSymmetric,
    boolean transposed) {
  /** A stored matrix, and a way for the data that needs exponents. */
  private record Stored(StoredMatrix matrix, Lazy<Pipeline> careful) implements Stage {
    @Override
    public void apply(double[] x, double[] y, Team team) {
      matrix.apply(x, y, team);
    }

    @Override
    public void apply(ExtendedVector vector, Team team) {
      careful.get().apply(vector, team);
    }

    @Override
    public Optional<Grouped> grouped(int vectors) {
      return matrix.grouped(vectors);
    }

    @Override
    public int outputSize(int inputSize) {
      return matrix.outputSize(inputSize);
    }

    @Override
    public long bytes() {
      return matrix.bytes();
    }

    @Override
    public String toString() {
      return matrix.toString();
    }
  }

  /** Written out, unless its polynomials are too large or too small for plain doubles. */
  Pipeline stored(Lazy<Points> points, Supplier<Pipeline> careful, int threads) {
    boolean folds = isSymmetric && rule.size() > SmallMatrix.PANEL;
    Side degrees = new Side(terms, folds ? Fold.PARITY : Fold.NONE);
    Side nodes = new Side(rule.size(), folds ? Fold.MIRROR : Fold.NONE);
    Side in = transposed ? nodes : degrees;
    Side out = transposed ? degrees : nodes;
    double[][] entries = StoredMatrix.blank(in, out);
    int shift = folds ? 1 : 0;
    int[] widths = {in.length(0), in.length(1)};
    double[] largest = new double[terms];
    tabulate(
        points,
        nodes.length(0),
        (k, j, value) -> {
          // An odd polynomial is 0 at the middle node.
          if (j < nodes.length(k & shift)) {
            int width = widths[k & shift];
            entries[k & shift][
                    transposed
                        ? SmallMatrix.index(k >> shift, j, width)
                        : SmallMatrix.index(j, k >> shift, width)] =
                value;
            if (Math.abs(value) > largest[k]) {
              largest[k] = Math.abs(value);
            }
          }
        });
    int orders = 0;
    for (double size : largest) {
      orders = Math.max(orders, Math.abs(Math.getExponent(size)));
    }
    orders += Math.getExponent((double) rule.size()) + 2;
    if (orders > Pipeline.MAX_PLAIN_CHANGE) {
      return careful.get();
    }
    Stage stage = new Stored(new StoredMatrix(in, out, entries, false), new Lazy<>(careful));
    return new Pipeline(in.size(), List.of(stage), Pipeline.Shape.FULL, orders, threads);
  }

  boolean isCosineTransform() {
    return rule.evenAngles().isPresent() && basis.equals(ScaledFamily.CHEBYSHEV);
  }

  private void tabulate(Lazy<Points> points, int count, RecurrenceSums.Entries entries) {
    ExtendedVector ofNodes = nodeWeights.orElseGet(() -> ExtendedVector.ones(count)).view(count);
    ExtendedVector ofTerms = termWeights.orElseGet(() -> ExtendedVector.ones(terms));
    if (!isCosineTransform()) {
      DirectSums.of(basis, terms, rule, points.get()).tabulate(ofNodes, ofTerms, entries);
      return;
    }
    // Every angle is a multiple of half the nodes' spacing, and a table of those is exact.
    ChebyshevGrid grid = rule.evenAngles().orElseThrow();
    int period = 4 * grid.intervals();
    double[] cosines = new double[period + 1];
    for (int m = 0; 4 * m <= period; m++) {
      cosines[m] = Roots.cos(m, period);
      cosines[period - m] = cosines[m];
      cosines[period / 2 - m] = -cosines[m];
      cosines[period / 2 + m] = -cosines[m];
    }
    for (int j = 0; j < count; j++) {
      int angle = grid.halfSteps(j);
      for (int k = 0, m = 0; k < terms; k++, m += m + angle < period ? angle : angle - period) {
        entries.put(
            k,
            j,
            ExtendedVector.shifted(
                ofNodes.values[j] * ofTerms.values[k] * cosines[m],
                ofNodes.tiers[j] + ofTerms.tiers[k]));
      }
    }
  }
}
