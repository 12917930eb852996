package io.polybasis.transforms.internal.engine.hankel;

import io.polybasis.transforms.internal.engine.Product;
import io.polybasis.transforms.internal.engine.direct.DirectEngine;
import io.polybasis.transforms.internal.run.Scratch;
import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.run.Team;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Applies D1 (T∘H) D2 through low-rank factors of H, after Townsend, Webb and Olver (2018):
 *
 * <pre>(T ∘ Σ uᵣvᵣᵀ) x = Σ uᵣ ∘ T (vᵣ ∘ x),</pre>
 *
 * <p>which is one FFT convolution for each factor. The columns are split into panels that halve in
 * size, each with factors of its own, so the cost is O(n log n log(1/ε)) and the memory O(n).
 */
public final class ToeplitzHankelEngine implements Stage {
  private final Product product;
  private final PanelFactors factors;
  private final Map<Integer, ToeplitzBlocks> blocksBySize = new HashMap<>();
  private final Product corner;
  private final Stage cornerEngine;

  public ToeplitzHankelEngine(Product product, double tolerance) {
    this.product = product;
    factors = new PanelFactors(product, tolerance);
    List<Panel> panels = factors.panels();
    double[] t = new double[product.length()];
    product.toeplitz().fill(0, t.length, t, 0);
    // The panels come tallest first, so the first to ask for a size needs the most spectra.
    for (Panel panel : panels) {
      blocksBySize.computeIfAbsent(
          panel.block(),
          size -> new ToeplitzBlocks(t, size, panel.rowBlocks(), product.transposed()));
    }
    corner = product.corner(panels.isEmpty() ? t.length : panels.get(panels.size() - 1).from());
    cornerEngine = new DirectEngine(corner);
  }

  @Override
  public void apply(double[] x, double[] y, Team team) {
    int stride = product.stride();
    try (Scratch scratch = Scratch.open()) {
      double[] head = scratch.array(corner.size());
      product.input().gather(x, 0, 1, corner.size(), head, 0);
      cornerEngine.apply(head, head, Team.ALONE);
      double[] in = scratch.array(product.length());
      double[] out = scratch.array(product.length());
      for (int parity = 0; parity < stride; parity++) {
        int count = product.length(parity);
        product.input().gather(x, parity, stride, count, in, 0);
        Arrays.fill(in, count, product.length(), 0);
        Arrays.fill(out, 0, product.length(), 0);
        addPanels(parity, in, out, team);
        for (int i = parity; i < corner.size(); i += stride) {
          out[i / stride] += head[i];
        }
        product.output().scatter(out, 0, count, y, parity, stride);
      }
    }
  }

  private void addPanels(int parity, double[] in, double[] out, Team team) {
    for (int k = 0; k < factors.panels().size(); k++) {
      Panel panel = factors.panels().get(k);
      try (Scratch scratch = Scratch.open()) {
        new PanelProduct(
                panel, factors.get(k), blocksBySize.get(panel.block()), parity, scratch, team)
            .addTo(in, out, product.transposed());
      }
    }
  }

  @Override
  public long bytes() {
    return blocksBySize.values().stream().mapToLong(ToeplitzBlocks::bytes).sum()
        + factors.bytes()
        + cornerEngine.bytes()
        + product.left().bytes()
        + product.right().bytes();
  }

  @Override
  public String toString() {
    return "TOEPLITZ_HANKEL (" + factors + ")";
  }
}
