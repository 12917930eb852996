package io.polybasis.transforms.internal.family;

import io.polybasis.transforms.internal.kernel.UpperBand;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;

/**
 * So many polynomials of equal norm as a {@link JacobiMatrix} defines, and what is known of their
 * weight. Two are equal if their matrices and domains are.
 */
public record Tabulated(
    JacobiMatrix matrix,
    Optional<Density> density,
    Optional<Samples> samples,
    Optional<Modification> modification)
    implements Family {
  /** For a weight of which nothing else is known. */
  public static Tabulated of(JacobiMatrix matrix) {
    return new Tabulated(matrix, Optional.empty(), Optional.empty(), Optional.empty());
  }

  @Override
  public int size() {
    return matrix.size();
  }

  @Override
  public Recurrence recurrence(int k) {
    return matrix.recurrence(known(k));
  }

  @Override
  public Recurrence.Decimal recurrence(int k, MathContext precision) {
    return matrix.recurrence(known(k), precision);
  }

  /** Tables are made longer than their series. Any step serves there, since none is used. */
  private int known(int k) {
    return k < size() ? k : 0;
  }

  @Override
  public Optional<ScaledDoubleDouble> mass() {
    return Optional.of(matrix.mass());
  }

  @Override
  public Domain domain() {
    return density.isPresent() ? density.get().classical().domain() : Domain.LINE;
  }

  @Override
  public double nearerEnd(double x) {
    return switch (domain()) {
      case INTERVAL -> x < 0 ? -1 : 1;
      case HALF_LINE -> 0;
      case LINE -> Double.POSITIVE_INFINITY;
    };
  }

  @Override
  public long bytes() {
    long bytes = 32L * size() + samples.map(each -> 20L * each.points().length).orElse(0L);
    for (UpperBand band : modification.map(Modification::bands).orElse(List.of())) {
      bytes += band.bytes();
    }
    return bytes;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Tabulated that
        && matrix.equals(that.matrix)
        && domain() == that.domain();
  }

  @Override
  public int hashCode() {
    return matrix.hashCode();
  }
}
