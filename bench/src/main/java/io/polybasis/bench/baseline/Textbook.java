package io.polybasis.bench.baseline;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Chebyshev → Legendre as Townsend, Webb and Olver (2018) give it: the first row directly, and the
 * rest as D1 (T∘H) D2, with H factored by pivoted Cholesky and every FFT at full length. Two
 * factors share each complex FFT. For n a power of two from 4 up, and for one thread at a time.
 */
public final class Textbook {
  /** The least that pivoted Cholesky reaches before it starts to factor its own rounding errors. */
  public static final double TOLERANCE = 4e-15;

  private final int n;
  private final double[] firstRow;
  private final List<double[]> factors;
  private final DoubleFFT_1D fft;
  private final double[] spectrum;
  private final double[] work;

  public Textbook(int n) {
    this.n = n;
    double[] symbol = symbol(n);
    factors = PivotedCholesky.relative(symbol, TOLERANCE);
    fft = new DoubleFFT_1D(2L * n);
    work = new double[4 * n];
    spectrum = new double[4 * n];
    firstRow = new double[n];
    DD g = DD.ONE;
    for (int q = 0; 2 * q < n; q++) {
      double t = g.doubleValue() / (1 - 2 * q);
      spectrum[2 * ((2 * n - 2 * q) % (2 * n))] = t / (2 * n);
      firstRow[2 * q] = q == 0 ? 1 : q * t * symbol[2 * q - 2];
      g = g.multiply(q + 0.5).divide(q + 1.0);
    }
    fft.complexForward(spectrum);
  }

  /** H(i, j) = 1/(m (2m + 1) g(m)) at m = (i + j)/2, for i, j ≥ 1, where g(m) = (½)ₘ/m!. */
  private static double[] symbol(int n) {
    double[] symbol = new double[2 * n - 3];
    DD[] g = {DD.of(0.5), DD.of(4).divide(3).divide(Math.PI)};
    for (int s = 0; s < symbol.length; s++) {
      double m = s / 2.0 + 1;
      symbol[s] = 1 / (m * (2 * m + 1) * g[s % 2].doubleValue());
      g[s % 2] = g[s % 2].multiply(m + 0.5).divide(m + 1);
    }
    return symbol;
  }

  public void apply(double[] x, double[] y) {
    Arrays.fill(y, 0);
    for (int r = 0; r < factors.size(); r += 2) {
      double[] u = factors.get(r);
      double[] v = r + 1 < factors.size() ? factors.get(r + 1) : new double[n - 1];
      for (int j = 1; j < n; j++) {
        work[2 * j - 2] = u[j - 1] * j * x[j];
        work[2 * j - 1] = v[j - 1] * j * x[j];
      }
      Arrays.fill(work, 2 * n - 2, 4 * n, 0);
      convolve();
      for (int i = 1; i < n; i++) {
        y[i] += u[i - 1] * work[2 * i - 2] + v[i - 1] * work[2 * i - 1];
      }
    }
    for (int i = n - 1; i > 0; i--) {
      y[i] *= i + 0.5;
      y[0] += firstRow[i] * x[i];
    }
    y[0] += x[0];
  }

  private void convolve() {
    fft.complexForward(work);
    for (int k = 0; k < 4 * n; k += 2) {
      double re = work[k] * spectrum[k] - work[k + 1] * spectrum[k + 1];
      work[k + 1] = work[k] * spectrum[k + 1] + work[k + 1] * spectrum[k];
      work[k] = re;
    }
    fft.complexInverse(work, false);
  }
}
