package io.polybasis.transforms.internal.math;

import io.polybasis.transforms.internal.math.GammaSequence.Factor;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/** A smooth symbol: a constant times Γ(k + a)/Γ(k + b) with |a − b| ≤ 2, apart from k = 0. */
public final class GammaSymbol implements Symbol {
  private final GammaSequence sequence;
  private final GammaRatio ratio;
  private final double scale;

  public GammaSymbol(GammaSequence sequence) {
    this.sequence = sequence;
    List<Factor> factors = sequence.factors();
    DD a = factors.isEmpty() ? DD.ZERO : factors.get(0).a();
    DD b = factors.isEmpty() ? DD.ZERO : factors.get(0).b();
    ratio = new GammaRatio(a, b);
    DD above = DD.ONE;
    DD below = DD.of(ratio.at(GammaRatio.MIN_ARGUMENT));
    for (int k = 1; k < GammaRatio.MIN_ARGUMENT; k++) {
      above = above.multiply(a.add(k));
      below = below.multiply(b.add(k));
    }
    scale = sequence.second().times(above.divide(below)).scalb(0);
  }

  @Override
  public void fill(int from, int to, double[] out, int offset) {
    new Tabulation(sequence, to).fill(from, to, 0, out, offset);
  }

  @Override
  public void taylor(double x, double radius, double[] coefficients, int count) {
    ratio.relativeTaylor(x, radius, coefficients, count);
    double value = at(x);
    for (int m = 0; m < count; m++) {
      coefficients[m] *= value;
    }
  }

  @Override
  public double at(double x) {
    return scale * ratio.at(x);
  }
}
