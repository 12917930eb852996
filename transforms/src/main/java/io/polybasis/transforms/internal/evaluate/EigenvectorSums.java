package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.rule.Rule;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.apache.commons.numbers.core.Sum;

/** A basis's values at the nodes of its own rule, from {@link Rule#eigenvectors}. */
record EigenvectorSums(ScaledFamily basis, int terms, Rule rule) implements DirectSums {
  /** Hands over the pₖ at each node, in a vector that the action may overwrite. */
  private void forEachNode(ObjIntConsumer<ExtendedVector> action) {
    IntFunction<ExtendedVector> eigenvectors = rule.eigenvectors(basis.family()).orElseThrow();
    ExtendedVector scale = basis.scale().extended(terms);
    for (int j = 0; j < rule.size(); j++) {
      ExtendedVector values = eigenvectors.apply(j).view(terms);
      double first = values.values[0];
      int tier = values.tiers[0];
      for (int k = 0; k < terms; k++) {
        values.set(k, values.values[k] / first, values.tiers[k] - tier);
      }
      values.multiply(scale);
      action.accept(values, j);
    }
  }

  @Override
  public void tabulate(
      ExtendedVector nodeWeights, ExtendedVector termWeights, RecurrenceSums.Entries entries) {
    forEachNode(
        (polynomials, j) -> {
          polynomials.multiply(termWeights);
          for (int k = 0; k < terms; k++) {
            double entry =
                ExtendedVector.shifted(
                    polynomials.values[k] * nodeWeights.values[j],
                    polynomials.tiers[k] + nodeWeights.tiers[j]);
            entries.put(k, j, Math.abs(entry) < Double.MIN_NORMAL ? 0 : entry);
          }
        });
  }

  @Override
  public void sum(ExtendedVector coefficients, ExtendedVector values, Team team) {
    forEachNode(
        (polynomials, j) -> {
          polynomials.multiply(coefficients);
          int exponent = polynomials.toDoubles();
          values.setScaled(
              j, Sum.of(Arrays.copyOf(polynomials.values, terms)).getAsDouble(), exponent);
        });
  }

  @Override
  public void spread(ExtendedVector values, ExtendedVector coefficients, Team team) {
    coefficients.clear(0, terms);
    forEachNode(
        (polynomials, j) -> {
          for (int k = 0; k < terms; k++) {
            coefficients.add(
                k,
                polynomials.values[k] * values.values[j],
                polynomials.tiers[k] + values.tiers[j]);
          }
        });
  }

  @Override
  public long bytes() {
    return 0;
  }

  @Override
  public String toString() {
    return "DIRECT, by the eigenvector of each node";
  }
}
