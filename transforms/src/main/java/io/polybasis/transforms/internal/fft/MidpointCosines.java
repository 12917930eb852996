package io.polybasis.transforms.internal.fft;

import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Products with the matrix cos kθⱼ at the descending angles θⱼ = π(n − j − ½)/n: the DCTs of types
 * III and II, by Makhoul's (1980) reordering into one real DFT.
 */
public final class MidpointCosines extends EvenCosines {
  private static final AtomicReferenceArray<SoftReference<MidpointCosines>> SHARED =
      new AtomicReferenceArray<>(2 * Integer.SIZE);

  private final RealDft dft;
  private final Phases phases;

  /**
   * The transforms of a power of two or three times one, whose tables take longer to make than to
   * use.
   */
  public static MidpointCosines shared(int size) {
    int slot = 2 * Integer.numberOfTrailingZeros(size) + Integer.bitCount(size) - 1;
    SoftReference<MidpointCosines> kept = SHARED.get(slot);
    MidpointCosines cosines = kept == null ? null : kept.get();
    if (cosines == null) {
      cosines = new MidpointCosines(size);
      SHARED.set(slot, new SoftReference<>(cosines));
    }
    return cosines;
  }

  public MidpointCosines(int size) {
    super(size, size);
    dft = new RealDft(size);
    phases = new Phases(size / 2 + 1, k -> k, 4L * size);
  }

  /** Place m of the reordering holds the even angles first, and then the odd ones backwards. */
  static int index(int m, int size) {
    return 2 * m < size ? size - 1 - 2 * m : 2 * m - size;
  }

  @Override
  public void synthesise(double[] c, double[] y, Team team) {
    try (Scratch scratch = Scratch.open()) {
      double[] re = scratch.array(dft.room());
      double[] im = scratch.array(dft.room());
      re[0] = c[0];
      im[0] = 0;
      for (int k = 1; k <= size / 2; k++) {
        re[k] = c[k] / 2;
        im[k] = -c[size - k] / 2;
      }
      phases.turnBack(im, re);
      dft.backward(re, im, team);
      if (dft.isPacked()) {
        for (int m = 0; m < (size + 2) >> 2; m++) {
          y[size - 1 - 4 * m] = re[m];
          y[size - 2 - 4 * m] = im[size / 2 - 1 - m];
        }
        for (int m = 0; m < size >> 2; m++) {
          y[size - 3 - 4 * m] = im[m];
          y[size - 4 - 4 * m] = re[size / 2 - 1 - m];
        }
      } else {
        for (int m = 0; m < size; m++) {
          y[index(m, size)] = re[m];
        }
      }
    }
  }

  @Override
  public void analyse(double[] y, double[] c, Team team) {
    try (Scratch scratch = Scratch.open()) {
      double[] re = scratch.array(dft.room());
      double[] im = scratch.array(dft.room());
      if (dft.isPacked()) {
        for (int m = 0; m < (size + 2) >> 2; m++) {
          re[m] = y[size - 1 - 4 * m];
          im[size / 2 - 1 - m] = y[size - 2 - 4 * m];
        }
        for (int m = 0; m < size >> 2; m++) {
          im[m] = y[size - 3 - 4 * m];
          re[size / 2 - 1 - m] = y[size - 4 - 4 * m];
        }
      } else {
        Arrays.fill(im, 0, size, 0);
        for (int m = 0; m < size; m++) {
          re[m] = y[index(m, size)];
        }
      }
      dft.forward(re, im, team);
      phases.turnBack(re, im);
      c[0] = re[0];
      for (int k = 1; k <= size / 2; k++) {
        c[size - k] = -im[k];
        c[k] = re[k];
      }
    }
  }
}
