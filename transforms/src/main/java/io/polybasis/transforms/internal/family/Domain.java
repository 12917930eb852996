package io.polybasis.transforms.internal.family;

/** Where a family of polynomials lives. */
public enum Domain {
  INTERVAL(-1, 1, "[-1, 1]"),
  HALF_LINE(0, Double.POSITIVE_INFINITY, "the Laguerre domain [0, infinity)"),
  LINE(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "the whole line");

  public final double lower;
  public final double upper;
  private final String description;

  Domain(double lower, double upper, String description) {
    this.lower = lower;
    this.upper = upper;
    this.description = description;
  }

  @Override
  public String toString() {
    return description;
  }
}
