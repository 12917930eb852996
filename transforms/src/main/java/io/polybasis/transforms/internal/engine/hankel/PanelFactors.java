package io.polybasis.transforms.internal.engine.hankel;

import io.polybasis.hankel.ExponentialSum;
import io.polybasis.hankel.HankelLra;
import io.polybasis.transforms.internal.engine.Product;
import java.util.ArrayList;
import java.util.List;

/** The factors of every panel, found from polylog(n) values of the Hankel symbol. */
public final class PanelFactors {
  /** The tightest fit that samples rounded to doubles support. */
  private static final double MIN_FIT_TOLERANCE = 1e-15;

  /** Below this the compression would chase its own rounding errors. */
  private static final double MIN_RANK_TOLERANCE = 1e-15;

  private final List<Panel> panels;
  private final List<Factors> factors = new ArrayList<>();
  private long entriesRead;

  /** Finds factors that match each entry of H to the relative tolerance. */
  public PanelFactors(Product product, double tolerance) {
    panels = Panel.partition(product);
    HankelLra lra = HankelLra.withTolerance(Math.max(MIN_FIT_TOLERANCE, tolerance / 4));
    int last = (2 * product.size() - 2) / product.stride();
    for (Panel panel : panels) {
      ExponentialSum fit =
          lra.fitRelative(
              panel.from(),
              Math.min(last, 2L * panel.to() - 1),
              t -> product.hankel().at((double) t));
      entriesRead += fit.entriesRead();
      factors.add(new ExponentialFactors(panel, fit, Math.max(MIN_RANK_TOLERANCE, tolerance / 4)));
    }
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
