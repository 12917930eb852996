package io.polybasis.transforms.internal.engine.hankel;

import io.polybasis.transforms.internal.engine.Engine;
import io.polybasis.transforms.internal.engine.ToeplitzHankelMatrix;
import io.polybasis.transforms.internal.engine.direct.DirectEngine;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Applies D1 (T∘H) D2 through low-rank factors of H, after Townsend, Webb and Olver (2018):
 *
 * <pre>(T ∘ Σ uᵣvᵣᵀ) x = Σ uᵣ ∘ T (vᵣ ∘ x),</pre>
 *
 * <p>which is one FFT convolution for each factor. The columns are split into panels that halve in
 * size, each with factors of its own, so the cost is O(n log n log(1/ε)) and the memory O(n).
 */
public final class ToeplitzHankelEngine implements Engine {
  /** A strip, with the factors of its panel. */
  private record Convolution(Tiling.Strip strip, Factors factors) {}

  /** The indices from ≤ i &lt; to, and the strips that meet them, which cover low ≤ k &lt; high. */
  private record Block(int from, int to, int low, int high, List<Convolution> convolutions) {}

  private final ToeplitzHankelMatrix matrix;
  private final PanelFactors factors;
  private final List<Convolution> convolutions = new ArrayList<>();
  private final Map<Integer, ToeplitzBlocks> blocksBySide = new HashMap<>();

  /** What is applied directly: the corner before the panels, and any that their tilings leave. */
  private final List<Tiling.Triangle> triangles = new ArrayList<>();

  private final ToeplitzHankelMatrix corner;
  private final Engine cornerEngine;

  public ToeplitzHankelEngine(ToeplitzHankelMatrix matrix, double tolerance) {
    this.matrix = matrix;
    factors = new PanelFactors(matrix, tolerance);
    int first = matrix.length();
    for (int k = 0; k < factors.panels().size(); k++) {
      Panel panel = factors.panels().get(k);
      first = panel.from();
      Factors own = factors.get(k);
      if (own.rank() > 0) {
        Tiling tiling = new Tiling(matrix, panel, error().entrywise());
        tiling.strips.forEach(strip -> convolutions.add(new Convolution(strip, own)));
        triangles.addAll(tiling.triangles);
      }
    }
    triangles.add(new Tiling.Triangle(0, first));
    corner = matrix.corner(triangles.stream().mapToInt(Tiling.Triangle::to).max().orElseThrow());
    cornerEngine = new DirectEngine(corner);
    planSpectra();
  }

  private void planSpectra() {
    double[] t = new double[matrix.length()];
    matrix.toeplitz().fill(0, t.length, t, 0);
    Map<Integer, Integer> farthest = new HashMap<>();
    for (Convolution convolution : convolutions) {
      farthest.merge(convolution.strip.side(), convolution.strip.farthest(), Math::max);
    }
    farthest.forEach(
        (side, distance) ->
            blocksBySide.put(side, new ToeplitzBlocks(t, side, distance + 1, matrix.transposed())));
  }

  /** The rows on each side of the boundaries between the panels' squares, for this many columns. */
  public static IntStream edges(int length) {
    return Panel.partition(length).stream()
        .flatMapToInt(
            panel -> IntStream.iterate(panel.from(), row -> row > 0, row -> row - panel.width()))
        .flatMap(row -> IntStream.of(row - 1, row));
  }

  public HankelError error() {
    return factors.error();
  }

  @Override
  public void apply(double[] x, double[] y, Team team) {
    applyBlock(x, y, 0, matrix.size(), team);
  }

  @Override
  public void applyBlock(double[] x, double[] y, int from, int to, Team team) {
    int stride = matrix.stride();

    List<Convolution> needed =
        convolutions.stream()
            .filter(c -> meets(c.strip, from / stride, matrix.countBelow(to, 0)))
            .toList();
    // The strips may reach beyond the block, where they must meet zeros.
    int low = from / stride;
    int high = matrix.countBelow(to, 0);
    for (Convolution convolution : needed) {
      Tiling.Strip strip = convolution.strip;
      low = Math.min(low, Math.max(0, strip.column() - strip.farthest() * strip.side()));
      high = Math.max(high, strip.column() + strip.side());
    }
    Block block = new Block(from, to, low, high, needed);
    // Two threads that share each FFT pass all its data between their caches. A parity each does
    // not.
    boolean apart = stride == 2 && team.size() == 2;
    try (Scratch scratch = Scratch.open()) {
      double[] direct = scratch.array(corner.size());
      int directEnd = Math.min(to, corner.size());
      applyTriangles(x, direct, from, directEnd);
      double[][] out = new double[stride][];
      for (int parity = 0; parity < stride; parity++) {
        out[parity] = apart || parity == 0 ? scratch.array(matrix.length()) : out[0];
      }
      if (apart) {
        team.forEach(stride, parity -> convolve(block, parity, x, out[parity], Team.ALONE));
      }
      for (int parity = 0; parity < stride; parity++) {
        if (!apart) {
          convolve(block, parity, x, out[parity], team);
        }
        int first = matrix.countBelow(from, parity);
        int start = stride * first + parity;
        for (int i = start; i < directEnd; i += stride) {
          out[parity][i / stride] += direct[i];
        }
        matrix
            .output()
            .scatter(out[parity], first, matrix.countBelow(to, parity) - first, y, start, stride);
      }
    }
  }

  /** Writes the strips' share of one parity of a block's product, before the output's diagonal. */
  private void convolve(Block block, int parity, double[] x, double[] out, Team team) {
    int stride = matrix.stride();
    int first = matrix.countBelow(block.from, parity);
    int end = matrix.countBelow(block.to, parity);
    try (Scratch scratch = Scratch.open()) {
      double[] in = scratch.array(matrix.length());
      Arrays.fill(in, block.low, first, 0);
      matrix.input().gather(x, stride * first + parity, stride, end - first, in, first);
      Arrays.fill(in, end, block.high, 0);
      Arrays.fill(out, block.low, block.high, 0);
      for (Convolution convolution : block.convolutions) {
        ToeplitzBlocks blocks = blocksBySide.get(convolution.strip.side());
        new StripProduct(
                convolution.strip, convolution.factors, blocks, matrix.transposed(), in, out)
            .add(parity, team);
      }
    }
  }

  /** Whether both the columns and the rows of a strip overlap from ≤ k < to. */
  private static boolean meets(Tiling.Strip strip, int from, int to) {
    return strip.column() < to && strip.column() + (1 - strip.nearest()) * strip.side() > from;
  }

  private void applyTriangles(double[] x, double[] out, int from, int to) {
    if (from >= to) {
      return;
    }
    try (Scratch scratch = Scratch.open()) {
      double[] in = scratch.array(corner.size());
      matrix.input().gather(x, from, 1, to - from, in, from);
      Arrays.fill(out, from, to, 0);
      for (Tiling.Triangle triangle : triangles) {
        int first = Math.max(from, matrix.stride() * triangle.from());
        int end = Math.min(to, matrix.stride() * triangle.to());
        if (first < end) {
          cornerEngine.applyBlock(in, out, first, end, Team.ALONE);
        }
      }
    }
  }

  @Override
  public long bytes() {
    return blocksBySide.values().stream().mapToLong(ToeplitzBlocks::bytes).sum()
        + factors.bytes()
        + cornerEngine.bytes()
        + matrix.left().bytes()
        + matrix.right().bytes();
  }

  @Override
  public String toString() {
    return "TOEPLITZ_HANKEL (" + factors + ")";
  }
}
