package io.polybasis.transforms.internal.engine.hankel;

import java.util.Locale;

/**
 * The relative error within which factors were found to match H.
 *
 * @param entrywise whether that is in each entry, or else in the Frobenius norm
 */
public record HankelError(boolean entrywise, double bound) {
  /** That of an engine that uses H itself. */
  public static final HankelError NONE = new HankelError(true, 0);

  public HankelError worse(HankelError other) {
    return new HankelError(entrywise && other.entrywise, Math.max(bound, other.bound));
  }

  @Override
  public String toString() {
    String kind = entrywise ? "each entry of H" : "H in the Frobenius norm";
    return String.format(Locale.ROOT, "%s within %.0e", kind, bound);
  }
}
