package io.polybasis.transforms.sphere;

import java.util.Objects;

/**
 * A tangent vector at each point of a grid, such as a wind. At a pole, east and north are their
 * limits along each point's own meridian. Immutable.
 */
public final class VectorField {
  /** Eastward, and then northward. */
  final double[][] components;

  VectorField(double[][] components) {
    this.components = components;
  }

  /**
   * Copies a field from its components.
   *
   * @param eastward u, in the grid's order
   * @param northward v, of the same length
   * @return the field
   * @throws IllegalArgumentException if the lengths differ, or a value is not finite
   */
  public static VectorField of(double[] eastward, double[] northward) {
    Checks.requireValues("eastward", eastward, Objects.requireNonNull(eastward, "eastward").length);
    Checks.requireValues("northward", northward, eastward.length);
    return new VectorField(new double[][] {eastward.clone(), northward.clone()});
  }

  /** {@return a copy of the eastward components} */
  public double[] eastward() {
    return components[0].clone();
  }

  /** {@return a copy of the northward components} */
  public double[] northward() {
    return components[1].clone();
  }

  @Override
  public String toString() {
    return "VectorField[" + components[0].length + " points]";
  }
}
