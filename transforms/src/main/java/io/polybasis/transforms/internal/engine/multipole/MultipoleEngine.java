package io.polybasis.transforms.internal.engine.multipole;

import static io.polybasis.transforms.internal.engine.multipole.BoxBasis.SIZE;
import static io.polybasis.transforms.internal.kernel.Kernels.LEAF;

import io.polybasis.transforms.internal.engine.Engine;
import io.polybasis.transforms.internal.engine.PaddedTriangle;
import io.polybasis.transforms.internal.engine.ToeplitzHankelMatrix;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;

/**
 * Applies D1 (T∘H) D2 in O(n) time by a fast multipole method, after Alpert and Rokhlin (1991).
 *
 * <p>The indices are split into a binary tree of boxes. Between boxes that are not neighbours, t(j
 * − i) h(i + j) is smooth, and a short double series in a {@link BoxBasis} stands for it. Moments
 * of the input go up the tree, {@link FarBlocks} turn them into expansions of the output, and those
 * come down. Neighbouring leaves are multiplied directly.
 */
public final class MultipoleEngine implements Engine {
  /** The coefficients of a block are rounded at about this level, relative to the first. */
  private static final double MIN_TOLERANCE = 3e-16;

  /** A chunk has 2^this leaves: enough to repay each kernel call, few enough to stay in cache. */
  private static final int CHUNK_LEVEL = 8;

  private final PaddedTriangle triangle;
  private final Tree tree;
  private final Transfers transfers;
  private final FarBlocks[][] far;
  private final int chunkLevel;

  public MultipoleEngine(ToeplitzHankelMatrix matrix, double tolerance) {
    double share = Math.max(MIN_TOLERANCE, tolerance / 8);
    triangle = new PaddedTriangle(matrix, LEAF, 2 * LEAF);
    tree = Tree.of(triangle.length() / LEAF, matrix.transposed());
    transfers = Transfers.forTolerance(share);
    far = new FarBlocks[tree.levels()][2];
    try (Scratch scratch = Scratch.open()) {
      BlockSeries series = new BlockSeries(matrix.toeplitz(), transfers.terms, share, scratch);
      for (int level = 0; level < far.length; level++) {
        for (int distance = 2; distance <= 3; distance++) {
          far[level][3 - distance] = new FarBlocks(matrix, tree, level, distance, series);
        }
      }
    }
    chunkLevel = Math.min(CHUNK_LEVEL, 32 - Integer.numberOfLeadingZeros(tree.endLeaf() - 1));
  }

  @Override
  public void apply(double[] x, double[] y, Team team) {
    int first = tree.first(chunkLevel);
    int chunks = tree.end(chunkLevel) - first;
    // A thread's share must be worth the chunk that it reads twice.
    int parts = Math.max(1, Math.min(team.size(), chunks / 2));
    if (parts == 1) {
      sweepAlone(triangle, x, y);
      return;
    }
    try (Scratch scratch = Scratch.open()) {
      Sweep[] sweeps = new Sweep[parts];
      for (int part = 0; part < parts; part++) {
        sweeps[part] = new Sweep(triangle, tree, transfers, far, chunkLevel, scratch);
      }
      catchUp(sweeps, x, team, scratch);
      team.forEach(
          parts,
          part -> sweeps[part].run(boundary(part, parts), boundary(part + 1, parts) - 1, x, y));
    }
  }

  @Override
  public void applyBlock(double[] x, double[] y, int from, int to, Team team) {
    if (to - from == triangle.size()) {
      apply(x, y, team);
    } else {
      sweepAlone(triangle.block(from, to), x, y);
    }
  }

  private void sweepAlone(PaddedTriangle block, double[] x, double[] y) {
    try (Scratch scratch = Scratch.open()) {
      new Sweep(block, tree, transfers, far, chunkLevel, scratch)
          .run(chunkOf(block.start()), chunkOf(block.stop() - 1), x, y);
    }
  }

  private int chunkOf(int index) {
    return (tree.firstLeaf() + index / LEAF) >> chunkLevel;
  }

  private int boundary(int part, int parts) {
    return tree.first(chunkLevel)
        + Team.boundary(part, parts, tree.end(chunkLevel) - tree.first(chunkLevel));
  }

  /** Brings each sweep to the state that a single one would have on reaching its part. */
  private void catchUp(Sweep[] sweeps, double[] x, Team team, Scratch scratch) {
    int parts = sweeps.length;
    int first = boundary(1, parts);
    int count = tree.end(chunkLevel) - first;
    double[] saved = scratch.array(2 * SIZE * count);
    team.forEach(
        parts,
        part -> {
          for (int k = Team.boundary(part, parts, count);
              k < Team.boundary(part + 1, parts, count);
              k++) {
            sweeps[part].read(first + k, x);
            sweeps[part].saveMoments(saved, 2 * SIZE * k);
            sweeps[part].restart();
          }
        });
    team.forEach(
        parts - 1,
        part -> {
          int neighbour = boundary(part + 1, parts);
          for (int chunk = first + count - 1; chunk > neighbour; chunk--) {
            sweeps[part].skip(chunk, saved, 2 * SIZE * (chunk - first));
          }
          sweeps[part].read(neighbour, x);
        });
  }

  @Override
  public long bytes() {
    long bytes = triangle.bytes();
    for (FarBlocks[] level : far) {
      bytes += level[0].bytes() + level[1].bytes();
    }
    return bytes;
  }

  @Override
  public String toString() {
    return "MULTIPOLE (" + transfers.terms + " terms on " + far.length + " levels)";
  }
}
