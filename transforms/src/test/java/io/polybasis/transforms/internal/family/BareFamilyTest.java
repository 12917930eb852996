package io.polybasis.transforms.internal.family;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.polybasis.transforms.internal.calculus.Calculus;
import io.polybasis.transforms.internal.evaluate.Evaluation;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.math.Interval;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import io.polybasis.transforms.internal.product.Product;
import io.polybasis.transforms.internal.roots.RealRoots;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.api.Test;

/**
 * A family that gives only a recurrence, a mass and a domain does all that a classical one does.
 */
class BareFamilyTest {
  /** The polynomials √(2k + 1) Pₖ, for the weight ½. */
  private record Bare() implements Family {
    private static DD entry(int k) {
      return k == 0 ? DD.ZERO : DD.fromQuotient((double) k * k, 4.0 * k * k - 1).sqrt();
    }

    @Override
    public Recurrence recurrence(int k) {
      return new Recurrence(entry(k + 1).reciprocal(), DD.ZERO, entry(k).divide(entry(k + 1)));
    }

    @Override
    public Optional<ScaledDoubleDouble> mass() {
      return Optional.of(ScaledDoubleDouble.ONE);
    }

    @Override
    public Domain domain() {
      return Domain.INTERVAL;
    }
  }

  private static final ScaledFamily BARE =
      new ScaledFamily("bare", new Bare(), GammaSequence.ONE).orthonormal();

  /** x² − ¼. */
  private static final Expansion P =
      new Expansion(BARE, new double[] {1.0 / 12, 0, 2 / (3 * Math.sqrt(5))});

  /** A few roundings of numbers near 1. */
  private static final double ROUNDING = 1e-15;

  private static void assertPowers(Expansion found, double... expected) {
    assertArrayEquals(expected, found.to(ScaledFamily.MONOMIALS).c, ROUNDING);
  }

  @Test
  void itConvertsThoughNeitherSideHasAClassicalWeight() {
    assertPowers(P, -0.25, 0, 1);
  }

  @Test
  void itHasValuesAndRoots() {
    assertArrayEquals(
        new double[] {0.75, 3.75}, new Evaluation(P).at(new double[] {-1, 2}), ROUNDING);
    assertArrayEquals(
        new double[] {-0.5, 0.5}, RealRoots.of(P, Interval.UNIT, Domain.INTERVAL, false), ROUNDING);
  }

  @Test
  void itHasProductsAndCalculus() {
    Calculus calculus = Calculus.of(BARE, 1, -1);
    assertPowers(Product.of(P, P), 0.0625, 0, -0.5, 0, 1);
    assertPowers(calculus.derivative(P), 0, 2);
    assertPowers(calculus.antiderivative(P), 1.0 / 12, -0.25, 0, 1.0 / 3);
    assertEquals(1.0 / 6, calculus.integral(P), ROUNDING);
  }
}
