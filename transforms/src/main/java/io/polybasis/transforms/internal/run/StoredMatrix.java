package io.polybasis.transforms.internal.run;

import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.kernel.Slices;
import io.polybasis.transforms.internal.kernel.SmallMatrix;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.Optional;

/** A short transform written out, as one matrix for each part of a {@link Fold}. */
public final class StoredMatrix implements Stage, Stage.Grouped {
  /** With fewer entries, copying a batch together costs more than sharing their loads gains. */
  private static final int MIN_SHARED_ENTRIES = 1024;

  /** The input or the output. */
  public record Side(int size, Fold fold) {
    public int length(int part) {
      return fold.length(size, part);
    }

    /** The length of the longer part, in whole panels. */
    public int room() {
      return (length(0) + SmallMatrix.PANEL - 1) & -SmallMatrix.PANEL;
    }
  }

  private final Side in;
  private final Side out;
  private final boolean reversed;
  private final int width;
  private final int height;
  private final SmallMatrix[] parts;

  /**
   * Shares the arrays.
   *
   * @param entries for each part, as {@link SmallMatrix#index} lays out the output's room times the
   *     part's inputs
   * @param reversed whether the columns are in reverse. Sums start at the last, which should be the
   *     smallest. Not for a mirrored input.
   */
  public StoredMatrix(Side in, Side out, double[][] entries, boolean reversed) {
    this.reversed = reversed;
    this.in = in;
    this.out = out;
    width = in.room();
    height = out.room();
    parts = new SmallMatrix[entries.length];
    for (int part = 0; part < parts.length; part++) {
      parts[part] = new SmallMatrix(entries[part], height, in.length(part));
    }
  }

  /** Zeros to fill in for the constructor. */
  public static double[][] blank(Side in, Side out) {
    double[][] entries = new double[in.fold.parts()][];
    for (int part = 0; part < entries.length; part++) {
      entries[part] = new double[out.room() * in.length(part)];
    }
    return entries;
  }

  @Override
  public void apply(double[] x, double[] y, Team team) {
    if (needsNoWork(x, y)) {
      multiply(0, x, y);
      return;
    }
    try (Scratch scratch = Scratch.open()) {
      apply(x, y, scratch.array(height + 2 * width), scratch.array(height));
    }
  }

  /** At the shortest sizes, the work arrays would take a quarter of the time. */
  private boolean needsNoWork(double[] x, double[] y) {
    return parts.length == 1 && height == out.size && x != y;
  }

  /** The first part's array also holds the folded input, after the result. */
  private void apply(double[] x, double[] y, double[] first, double[] second) {
    if (in.fold == Fold.MIRROR) {
      in.fold.split(x, in.size, first, height, width);
      Kernels.CHOSEN.multiply(parts[0], first, height, 1, first);
      Kernels.CHOSEN.multiply(parts[1], first, height + width, 1, second);
    } else {
      multiply(0, x, first);
      if (in.fold == Fold.PARITY) {
        multiply(1, x, second);
      }
    }
    out.fold.join(first, second, 0, 0, y, out.size);
  }

  /** Reads a part where it lies in x. */
  private void multiply(int part, double[] x, double[] result) {
    int from = reversed ? last(part) : part;
    Kernels.CHOSEN.multiply(parts[part], x, from, reversed ? -parts.length : parts.length, result);
  }

  private int last(int part) {
    return part + parts.length * (in.length(part) - 1);
  }

  private void split(double[] x, double[] into, int at) {
    if (!reversed) {
      in.fold.split(x, in.size, into, at, width);
      return;
    }
    for (int part = 0; part < parts.length; part++) {
      for (int i = last(part), k = at + part * width; i >= 0; i -= parts.length) {
        into[k++] = x[i];
      }
    }
  }

  @Override
  public Optional<Grouped> grouped(int vectors) {
    return Optional.of(this);
  }

  @Override
  public void apply(double[][] x, double[][] y, int count) {
    if (count >= Kernels.CHOSEN.minShared()
        && parts.length * height * width >= MIN_SHARED_ENTRIES) {
      applyTogether(x, y, count);
      return;
    }
    try (Scratch scratch = Scratch.open()) {
      double[] first = scratch.array(height + 2 * width);
      double[] second = scratch.array(height);
      for (int v = 0; v < count; v++) {
        if (needsNoWork(x[v], y[v])) {
          apply(x[v], y[v], Team.ALONE);
        } else {
          apply(x[v], y[v], first, second);
        }
      }
    }
  }

  private void applyTogether(double[][] x, double[][] y, int count) {
    try (Scratch scratch = Scratch.open()) {
      // An odd number of cache lines: a power of two would put all vectors in the same few sets.
      int inStep = parts.length * width + 8;
      int outStep = parts.length * height + 8;
      Slices inputs = new Slices(scratch.array(count * inStep));
      double[] results = scratch.array(count * outStep);
      Slices outputs = new Slices(results);
      for (int v = 0; v < count; v++) {
        split(x[v], inputs.array(), v * inStep);
      }
      Scratch.clear(results, 0, count * outStep);
      for (int part = 0; part < parts.length; part++) {
        Kernels.CHOSEN.addProducts(
            parts[part],
            inputs.aim(part * width, inStep),
            outputs.aim(part * height, outStep),
            count);
      }
      for (int v = 0; v < count; v++) {
        out.fold.join(results, results, v * outStep, height, y[v], out.size);
      }
    }
  }

  @Override
  public int outputSize(int inputSize) {
    return out.size;
  }

  @Override
  public long bytes() {
    return 8L * height * in.size;
  }

  @Override
  public String toString() {
    return "stored matrix";
  }
}
