package io.polybasis.transforms.internal.engine.hankel;

import io.polybasis.hankel.HankelLra;
import io.polybasis.transforms.internal.engine.ToeplitzHankelMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;

/**
 * The factors of every panel, found from polylog(n) values of the Hankel symbol.
 *
 * <p>They match each entry to a relative tolerance, since D1 and D2 may magnify the small entries.
 * That needs a positive, decaying symbol, as every conversion has. Any other PSD symbol gets one
 * factor for the whole matrix, accurate in the Frobenius norm.
 */
public final class PanelFactors {
  /** A caller's symbol may be some ulp off, and all of H is fitted no closer than this. */
  private static final double ROUGH_TOLERANCE = 2e-14;

  /** The Frobenius error up to which a factor of the whole matrix counts as full precision. */
  private static final double WHOLE_TOLERANCE = 1e-12;

  private final List<Panel> panels;
  private final List<Factors> factors = new ArrayList<>();
  private HankelError error = HankelError.NONE;
  private long entriesRead;

  public PanelFactors(ToeplitzHankelMatrix matrix, double tolerance) {
    panels = Panel.partition(matrix.length());
    if (!fitEachEntry(matrix, tolerance)) {
      if (matrix.smooth()) {
        throw new ArithmeticException(
            "no factors match this conversion's Hankel matrix; use Algorithm.MULTIPOLE");
      }
      fitWhole(matrix, tolerance);
    }
  }

  private LongToDoubleFunction counted(ToeplitzHankelMatrix matrix) {
    return t -> {
      entriesRead++;
      return matrix.hankel().at((double) t);
    };
  }

  private boolean fitEachEntry(ToeplitzHankelMatrix matrix, double tolerance) {
    EntrywiseFit fit = new EntrywiseFit(matrix, counted(matrix), tolerance);
    for (Panel panel : panels) {
      Optional<EntrywiseFit.Checked> found = fit.of(panel);
      if (found.isEmpty()) {
        return false;
      }
      factors.add(found.get().factors());
      error = error.worse(new HankelError(true, found.get().error()));
    }
    return true;
  }

  private void fitWhole(ToeplitzHankelMatrix matrix, double tolerance) {
    WholeFactors whole =
        new WholeFactors(
            HankelLra.withTolerance(Math.max(ROUGH_TOLERANCE, tolerance))
                .approximateSymbol(matrix.size(), counted(matrix))
                .psdFactor());
    double found = whole.error(matrix.hankel());
    if (!(found <= Math.max(WHOLE_TOLERANCE, tolerance))) {
      throw new NotLowRankException(found);
    }
    error = new HankelError(false, Math.max(WHOLE_TOLERANCE, tolerance));
    factors.clear();
    panels.forEach(panel -> factors.add(whole));
  }

  HankelError error() {
    return error;
  }

  List<Panel> panels() {
    return panels;
  }

  Factors get(int panel) {
    return factors.get(panel);
  }

  long bytes() {
    return factors.stream().mapToLong(Factors::bytes).sum();
  }

  @Override
  public String toString() {
    int rank = factors.stream().mapToInt(Factors::rank).max().orElse(0);
    return "rank "
        + rank
        + " on "
        + panels.size()
        + " panels, "
        + entriesRead
        + " Hankel entries read, "
        + error;
  }
}
