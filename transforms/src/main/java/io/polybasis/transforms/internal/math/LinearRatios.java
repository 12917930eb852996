package io.polybasis.transforms.internal.math;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.DD;

/**
 * The rational function constant · Π (k + aₘ)/(k + bₘ).
 *
 * @param constant a power of two, with either sign
 */
public record LinearRatios(double constant, List<Ratio> ratios) {
  /** (k + above)/(k + below). */
  public record Ratio(DD above, DD below) {}

  public static LinearRatios of(double constant) {
    return new LinearRatios(constant, List.of());
  }

  /** This times (k + above)/(k + below). */
  public LinearRatios times(DD above, DD below) {
    return new LinearRatios(
        constant, Stream.concat(ratios.stream(), Stream.of(new Ratio(above, below))).toList());
  }

  public LinearRatios negate() {
    return new LinearRatios(-constant, ratios);
  }

  public LinearRatios reciprocal() {
    return new LinearRatios(
        1 / constant, ratios.stream().map(ratio -> new Ratio(ratio.below, ratio.above)).toList());
  }
}
