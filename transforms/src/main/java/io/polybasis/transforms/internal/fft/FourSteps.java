package io.polybasis.transforms.internal.fft;

import io.polybasis.transforms.internal.kernel.ComplexRows;
import io.polybasis.transforms.internal.math.Roots;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;

/**
 * The DFT of one vector whose length has no prime factor over 5 (Bailey, 1990). Written row by row
 * into a matrix, it takes a {@link ColumnFft}, a twist, a transposition and another. Both work on
 * strips of columns that stay in cache.
 */
final class FourSteps implements Dft {
  /** The complex numbers in a strip, unless it would then be narrower than this. */
  private static final int STRIP = 1 << 14;

  private static final int MIN_WIDTH = 64;

  /** Shorter transforms are over before a helper could join in. */
  private static final int MIN_SHARED_SIZE = 1 << 13;

  private final ColumnFft down;
  private final ColumnFft across;

  /** e^(−2πijk/n) in row k and column j. */
  private final ComplexRows twists;

  FourSteps(int size) {
    int height = (int) Math.sqrt(size);
    while (size % height != 0) {
      height--;
    }
    down = new ColumnFft(height);
    across = new ColumnFft(size / height);
    twists = ComplexRows.zeros(height, size / height);
    for (int k = 0; k < height; k++) {
      for (int j = 0; j < size / height; j++) {
        twists.re[k][j] = Roots.cos((long) j * k, size);
        twists.im[k][j] = -Roots.sin((long) j * k, size);
      }
    }
  }

  /** Into how many strips of even width so many columns go. */
  private static int strips(int columns, int rows) {
    return (columns - 1) / Math.max(MIN_WIDTH, Math.min(Scratch.ROW, STRIP / rows)) + 1;
  }

  @Override
  public void transform(double[] re, double[] im, Team team) {
    int height = down.length();
    int width = across.length();
    Team members = height * width < MIN_SHARED_SIZE ? Team.ALONE : team;
    int first = strips(width, height);
    // The second pass's strips lie one under another, each in whole rows.
    int second = (height - 1) / Scratch.ROW + 1;
    try (Scratch scratch = Scratch.open()) {
      ComplexRows turned = ComplexRows.borrow(scratch, second * width);
      members.forEach(
          first,
          s ->
              transformDown(
                  re,
                  im,
                  Team.boundary(s, first, width),
                  Team.boundary(s + 1, first, width),
                  turned));
      members.forEach(second, s -> transformAcross(turned, s, re, im));
    }
  }

  private void transformDown(double[] re, double[] im, int from, int to, ComplexRows turned) {
    int height = down.length();
    int width = across.length();
    try (Scratch scratch = Scratch.open()) {
      ComplexRows strip = ComplexRows.borrow(scratch, height);
      for (int row = 0; row < height; row++) {
        System.arraycopy(re, row * width + from, strip.re[row], 0, to - from);
        System.arraycopy(im, row * width + from, strip.im[row], 0, to - from);
      }
      down.transform(strip, 0, to - from);
      for (int k = 0; k < height; k++) {
        double[] x = strip.re[down.row(k)];
        double[] y = strip.im[down.row(k)];
        double[] cos = twists.re[k];
        double[] sin = twists.im[k];
        int top = k / Scratch.ROW * width;
        int column = k % Scratch.ROW;
        for (int j = from; j < to; j++) {
          double a = x[j - from];
          double b = y[j - from];
          double c = cos[j];
          double s = sin[j];
          turned.re[top + j][column] = a * c - b * s;
          turned.im[top + j][column] = a * s + b * c;
        }
      }
    }
  }

  private void transformAcross(ComplexRows turned, int strip, double[] re, double[] im) {
    int height = down.length();
    int top = strip * across.length();
    int from = strip * Scratch.ROW;
    int count = Math.min(Scratch.ROW, height - from);
    across.transform(turned, top, count);
    for (int k = 0; k < across.length(); k++) {
      System.arraycopy(turned.re[top + across.row(k)], 0, re, k * height + from, count);
      System.arraycopy(turned.im[top + across.row(k)], 0, im, k * height + from, count);
    }
  }
}
