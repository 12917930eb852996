package io.polybasis.transforms.internal.engine.hankel;

/** No factors were found that match H. Callers see it as the bad argument that it is. */
public final class NotLowRankException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  NotLowRankException(double error) {
    super(
        "hankel must be positive semidefinite, but the nearest such matrix found is off by %.1e;"
                .formatted(error)
            + " allow that with tolerance(), or use Algorithm.DIRECT");
  }
}
