package io.polybasis.transforms.internal.calculus;

import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.core.Sum;

/**
 * Calculus on Chebyshev series, from 2Tₖ = T′ₖ₊₁/(k + 1) − T′ₖ₋₁/(k − 1). With coefficients this
 * simple it is ten times as fast as {@link FamilyCalculus}.
 *
 * @param radius the length in x of one unit of the basis's variable
 */
record ChebyshevCalculus(double radius) implements Calculus {
  @Override
  public Expansion derivative(Expansion series) {
    return Expansion.rounded(series.basis, scaled(series, -1, ChebyshevCalculus::differentiate));
  }

  @Override
  public Expansion antiderivative(Expansion series) {
    return Expansion.rounded(series.basis, scaled(series, 1, ChebyshevCalculus::antidifferentiate));
  }

  @Override
  public double integral(Expansion series) {
    return scaled(series, 1, c -> new double[] {integrate(c)}).toFiniteDoubles()[0];
  }

  /** A linear map times radius^±1, with nothing out of range on the way. */
  private ExtendedVector scaled(Expansion series, int power, UnaryOperator<double[]> map) {
    ExtendedVector input = series.extendedIn(ScaledFamily.CHEBYSHEV);
    int radiusExponent = Math.getExponent(radius);
    int exponent = input.toDoubles() + power * radiusExponent;
    double mantissa = Math.scalb(radius, -radiusExponent);
    double[] result = map.apply(input.values);
    for (int k = 0; k < result.length; k++) {
      result[k] = power > 0 ? result[k] * mantissa : result[k] / mantissa;
    }
    ExtendedVector output = new ExtendedVector(result.length);
    output.load(result, exponent);
    return output;
  }

  private static double[] differentiate(double[] c) {
    double[] derivative = new double[c.length - 1];
    Sum[] byParity = {Sum.create(), Sum.create()};
    for (int k = c.length - 1; k > 0; k--) {
      derivative[k - 1] = byParity[k % 2].addProduct(2.0 * k, c[k]).getAsDouble();
    }
    derivative[0] /= 2;
    return derivative;
  }

  private static double[] antidifferentiate(double[] c) {
    double[] primitive = new double[c.length + 1];
    Sum constant = Sum.create();
    for (int k = 1; k < primitive.length; k++) {
      primitive[k] = ((k == 1 ? 2 : 1) * c[k - 1] - (k + 1 < c.length ? c[k + 1] : 0)) / (2.0 * k);
      constant.add(k % 2 == 1 ? primitive[k] : -primitive[k]);
    }
    primitive[0] = constant.getAsDouble();
    return primitive;
  }

  private static double integrate(double[] c) {
    Sum integral = Sum.create();
    for (int k = 0; k < c.length; k += 2) {
      integral.add(2 * c[k] / (1 - (double) k * k));
    }
    return integral.getAsDouble();
  }
}
