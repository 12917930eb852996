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
  private final int width;
  private final int height;
  private final SmallMatrix[] parts;

  /**
   * Shares the arrays.
   *
   * @param entries for each part, as {@link SmallMatrix#index} lays out the output's room times the
   *     part's inputs
   */
  public StoredMatrix(Side in, Side out, double[][] entries) {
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
    try (Scratch scratch = Scratch.open()) {
      apply(x, y, scratch.array(height + 2 * width), scratch.array(height));
    }
  }

  /** The first part's array also holds the folded input, after the result. */
  private void apply(double[] x, double[] y, double[] first, double[] second) {
    if (in.fold == Fold.MIRROR) {
      in.fold.split(x, in.size, first, height, width);
      Kernels.CHOSEN.multiply(parts[0], first, height, 1, first);
      Kernels.CHOSEN.multiply(parts[1], first, height + width, 1, second);
    } else {
      Kernels.CHOSEN.multiply(parts[0], x, 0, parts.length, first);
      if (in.fold == Fold.PARITY) {
        Kernels.CHOSEN.multiply(parts[1], x, 1, 2, second);
      }
    }
    out.fold.join(first, second, 0, 0, y, out.size);
  }

  @Override
  public Optional<Grouped> grouped(int vectors) {
    return Optional.of(this);
  }

  @Override
  public void apply(double[][] x, double[][] y, int count) {
    try (Scratch scratch = Scratch.open()) {
      if (count >= Kernels.CHOSEN.minShared()
          && parts.length * height * width >= MIN_SHARED_ENTRIES) {
        applyTogether(x, y, count, scratch);
        return;
      }
      double[] first = scratch.array(height + 2 * width);
      double[] second = scratch.array(height);
      for (int v = 0; v < count; v++) {
        apply(x[v], y[v], first, second);
      }
    }
  }

  private void applyTogether(double[][] x, double[][] y, int count, Scratch scratch) {
    // An odd number of cache lines: a power of two would put all vectors in the same few sets.
    int inStep = parts.length * width + 8;
    int outStep = parts.length * height + 8;
    Slices inputs = new Slices(scratch.array(count * inStep));
    double[] results = scratch.array(count * outStep);
    Slices outputs = new Slices(results);
    for (int v = 0; v < count; v++) {
      in.fold.split(x[v], in.size, inputs.array(), v * inStep, width);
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
