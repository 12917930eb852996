package io.polybasis.transforms.internal.fft;

import io.polybasis.transforms.internal.kernel.RowLoops;
import io.polybasis.transforms.internal.math.Roots;
import java.util.function.IntToLongFunction;

/** A table of the unit complex numbers e^(2πi·turns(k)/period). */
public final class Phases {
  public final double[] cos;
  public final double[] sin;

  public Phases(int count, IntToLongFunction turns, long period) {
    cos = new double[count];
    sin = new double[count];
    for (int k = 0; k < count; k++) {
      long turn = turns.applyAsLong(k) % period;
      cos[k] = Roots.cos(turn, period);
      sin[k] = Roots.sin(turn, period);
    }
  }

  /** Divides by the phases; with the arrays swapped, multiplies. */
  public void turnBack(double[] re, double[] im) {
    RowLoops.multiply(im, re, cos, sin, im, re, cos.length);
  }
}
