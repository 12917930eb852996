package io.polybasis.transforms.internal.engine.hankel;

import io.polybasis.hankel.ExponentialSum;
import io.polybasis.hankel.HankelApproximation;
import io.polybasis.hankel.HankelLra;
import io.polybasis.transforms.internal.engine.Product;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToDoubleFunction;

/**
 * The factors of every panel, found from polylog(n) values of the Hankel symbol.
 *
 * <p>They match each entry to a relative tolerance, since D1 and D2 may magnify the small entries.
 * That needs a positive, decaying symbol, as every conversion has. Any other PSD symbol gets one
 * factor for the whole matrix, accurate in the Frobenius norm.
 */
public final class PanelFactors {
  /** The tightest fit that samples rounded to doubles support, and the tightest compression too. */
  private static final double MIN_TOLERANCE = 1e-15;

  /** A caller's symbol may be some ulp off, and is then fitted no closer than this. */
  private static final double ROUGH_TOLERANCE = 2e-14;

  /** The Frobenius error up to which a factor of the whole matrix counts as full precision. */
  private static final double WHOLE_TOLERANCE = 1e-12;

  private final List<Panel> panels;
  private final List<Factors> factors = new ArrayList<>();
  private long entriesRead;

  public PanelFactors(Product product, double tolerance) {
    panels = Panel.partition(product);
    double share = Math.max(MIN_TOLERANCE, tolerance / 4);
    if (product.smooth()) {
      fitPanels(product, share);
    } else if (!tryPanels(product, share)
        && !tryPanels(product, Math.max(share, ROUGH_TOLERANCE))) {
      fitWhole(product, tolerance);
    }
  }

  private LongToDoubleFunction counted(Product product) {
    return t -> {
      entriesRead++;
      return product.hankel().at((double) t);
    };
  }

  private void fitPanels(Product product, double tolerance) {
    HankelLra lra = HankelLra.withTolerance(tolerance);
    int last = (2 * product.size() - 2) / product.stride();
    for (Panel panel : panels) {
      ExponentialSum fit =
          lra.fitRelative(panel.from(), Math.min(last, 2L * panel.to() - 1), counted(product));
      factors.add(new ExponentialFactors(panel, fit, tolerance));
    }
  }

  private boolean tryPanels(Product product, double tolerance) {
    try {
      fitPanels(product, tolerance);
      return true;
    } catch (ArithmeticException | IllegalArgumentException notPositiveAndDecaying) {
      factors.clear();
      return false;
    }
  }

  private void fitWhole(Product product, double tolerance) {
    HankelApproximation whole =
        HankelLra.withTolerance(Math.max(ROUGH_TOLERANCE, tolerance))
            .approximateSymbol(product.size(), counted(product));
    double error = whole.psdFactor().errorEstimate();
    if (!(error <= Math.max(WHOLE_TOLERANCE, tolerance))) {
      throw new IllegalArgumentException(
          "hankel must be positive semidefinite, but the nearest such matrix found is off by %.1e;"
                  .formatted(error)
              + " allow that with tolerance(), or use Algorithm.DIRECT");
    }
    panels.forEach(panel -> factors.add(new WholeFactors(whole.psdFactor())));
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
        + " Hankel entries read";
  }
}
