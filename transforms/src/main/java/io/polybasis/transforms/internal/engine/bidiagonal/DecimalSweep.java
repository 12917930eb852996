package io.polybasis.transforms.internal.engine.bidiagonal;

import io.polybasis.transforms.internal.math.Bidiagonal;
import io.polybasis.transforms.internal.math.DecimalDiagonal;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.math.LinearRatios;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/** A vector in as many digits as are asked for, to take through bidiagonal matrices slowly. */
final class DecimalSweep {

  private final MathContext precision;
  private final BigDecimal[] entries;

  /** A rational function as its numerator and denominator at one index. */
  private record Fraction(BigDecimal above, BigDecimal below) {
    Fraction reciprocal() {
      return new Fraction(/* above= */ below, /* below= */ above);
    }
  }

  /** Starts from the product of a vector with a diagonal. */
  DecimalSweep(ExtendedVector x, GammaSequence diagonal, int digits) {
    precision = new MathContext(digits);
    entries = DecimalDiagonal.times(diagonal, x, precision);
  }

  void apply(Bidiagonal matrix, boolean transposed) {
    int size = entries.length;
    int stride = matrix.stride();
    Formula diagonal = new Formula(matrix.diagonal());
    Formula above = new Formula(matrix.above());
    // A product must meet each neighbour before it changes, and a solution after.
    boolean ascending = transposed == matrix.inverted();
    for (int k = 0; k < size; k++) {
      int i = ascending ? k : size - 1 - k;
      int neighbour = transposed ? i - stride : i + stride;
      Fraction p = i == 0 ? new Fraction(BigDecimal.ONE, BigDecimal.ONE) : diagonal.at(i);
      BigDecimal coupled =
          neighbour < 0 || neighbour >= size
              ? BigDecimal.ZERO
              : times(entries[neighbour], above.at(Math.max(i, neighbour)));
      entries[i] =
          matrix.inverted()
              ? times(entries[i].subtract(coupled, precision), p.reciprocal())
              : times(entries[i], p).add(coupled, precision);
    }
  }

  private BigDecimal times(BigDecimal value, Fraction factor) {
    return value.signum() == 0
        ? value
        : value.multiply(factor.above).divide(factor.below, precision);
  }

  /** Rounds the entries into a vector. */
  void store(ExtendedVector y) {
    DecimalDiagonal.store(entries, y, precision);
  }

  /** A rational function with its constants converted once. */
  private final class Formula {
    private final BigDecimal constant;
    private final List<Fraction> shifts;

    Formula(LinearRatios function) {
      constant = new BigDecimal(function.constant());
      shifts =
          function.ratios().stream()
              .map(r -> new Fraction(decimal(r.above()), decimal(r.below())))
              .toList();
    }

    private BigDecimal decimal(DD value) {
      return value.bigDecimalValue().round(precision);
    }

    Fraction at(int k) {
      BigDecimal index = BigDecimal.valueOf(k);
      BigDecimal above = constant;
      BigDecimal below = BigDecimal.ONE;
      for (Fraction shift : shifts) {
        above = above.multiply(index.add(shift.above, precision));
        below = below.multiply(index.add(shift.below, precision));
      }
      return new Fraction(above, below);
    }
  }
}
