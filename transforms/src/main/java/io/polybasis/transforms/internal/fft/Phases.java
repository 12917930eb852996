package io.polybasis.transforms.internal.fft;

import io.polybasis.transforms.internal.math.Roots;
import java.util.function.IntToLongFunction;

/** A table of the unit complex numbers e^(2πi·turns(k)/period). */
final class Phases {
  final double[] cos;
  final double[] sin;

  Phases(int count, IntToLongFunction turns, long period) {
    cos = new double[count];
    sin = new double[count];
    for (int k = 0; k < count; k++) {
      long turn = turns.applyAsLong(k) % period;
      cos[k] = Roots.cos(turn, period);
      sin[k] = Roots.sin(turn, period);
    }
  }

  /** Divides by the phases; with the arrays swapped, multiplies. */
  void turnBack(double[] re, double[] im) {
    for (int k = 0; k < cos.length; k++) {
      double x = re[k];
      double y = im[k];
      re[k] = cos[k] * x + sin[k] * y;
      im[k] = cos[k] * y - sin[k] * x;
    }
  }
}
