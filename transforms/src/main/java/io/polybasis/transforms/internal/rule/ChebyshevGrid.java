package io.polybasis.transforms.internal.rule;

import io.polybasis.transforms.internal.fft.Cosines;
import io.polybasis.transforms.internal.fft.EndpointCosines;
import io.polybasis.transforms.internal.fft.MidpointCosines;
import io.polybasis.transforms.internal.math.Elementary;
import io.polybasis.transforms.internal.math.Roots;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;

/**
 * The nodes at even angles: the zeros of Tₙ, or with the ends the n ≥ 2 extrema of Tₙ₋₁. They are
 * the Gauss and the Lobatto nodes for Chebyshev's weight, and a DCT sums cosines there.
 */
public record ChebyshevGrid(int size, boolean withEnds) implements GridRule {
  /** The angles are π/intervals apart. */
  public int intervals() {
    return withEnds ? size - 1 : size;
  }

  @Override
  public double point(int j) {
    return Roots.sin(2L * j + 1 - size, 4L * intervals()) + 0.0;
  }

  @Override
  public DD precisePoint(int j) {
    DD magnitude = Elementary.cosPi(turns(Math.max(j, size - 1 - j)));
    return j < size / 2 ? magnitude.negate() : magnitude;
  }

  /** A node's angle, in halves of the angles' spacing. */
  public int halfSteps(int j) {
    return 2 * (size - j) - (withEnds ? 2 : 1);
  }

  @Override
  public DD turns(int j) {
    return DD.fromQuotient(halfSteps(j), 2.0 * intervals());
  }

  @Override
  public ScaledDoubleDouble unitWeight(int j) {
    return ScaledDoubleDouble.of(DD.fromQuotient(share(j), intervals()));
  }

  @Override
  public ExtendedVector unitWeights() {
    ExtendedVector weights = new ExtendedVector(size);
    Arrays.fill(weights.values, 1.0 / intervals());
    weights.values[0] *= share(0);
    weights.values[size - 1] = weights.values[0];
    return weights;
  }

  private double share(int j) {
    return withEnds && (j == 0 || j == size - 1) ? 0.5 : 1;
  }

  @Override
  public double lastSquaredNorm() {
    return withEnds ? 2 : 1;
  }

  @Override
  public Optional<ChebyshevGrid> evenAngles() {
    return Optional.of(this);
  }

  @Override
  public Cosines cosines(int terms) {
    return withEnds ? new EndpointCosines(size) : new MidpointCosines(size);
  }

  /** Fejér's first rule, or that of Clenshaw and Curtis: the analysis, transposed, of ∫ Tₖ dx. */
  @Override
  public double[] integrationWeights() {
    double[] weights = new double[size];
    for (int k = 0; k < size; k += 2) {
      weights[k] = (k == 0 ? 2 : 4 * share(k) / (1 - (double) k * k)) / intervals();
    }
    if (size > 0) {
      cosines(size).toValues(weights, size, weights, Team.ALONE);
    }
    for (int j = 0, mirror = size - 1; j <= mirror; j++, mirror--) {
      weights[j] = share(j) * (weights[j] + weights[mirror]) / 2;
      weights[mirror] = weights[j];
    }
    return weights;
  }
}
