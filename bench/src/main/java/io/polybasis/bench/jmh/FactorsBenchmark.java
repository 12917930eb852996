package io.polybasis.bench.jmh;

import io.polybasis.bench.baseline.PivotedCholesky;
import io.polybasis.bench.baseline.Textbook;
import io.polybasis.transforms.internal.engine.ToeplitzHankelMatrix;
import io.polybasis.transforms.internal.engine.hankel.PanelFactors;
import io.polybasis.transforms.internal.math.Diagonal;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.math.GammaSymbol;
import io.polybasis.transforms.internal.math.Symbol;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.openjdk.jmh.annotations.Benchmark;

/** Finding the Hankel factors of Chebyshev → Legendre, apart from the rest of a plan. */
public class FactorsBenchmark extends Sized {
  private ToeplitzHankelMatrix product;
  private double[] symbol;

  @Override
  void prepare() {
    // The factors depend on neither the diagonals nor the Toeplitz part.
    Diagonal one = Diagonal.IDENTITY;
    Symbol hankel = new GammaSymbol(GammaSequence.ratio(DD.ZERO, DD.of(1.5)));
    product =
        new ToeplitzHankelMatrix(
            n,
            one,
            new ToeplitzHankelMatrix.Core(2, new GammaSymbol(GammaSequence.ONE), hankel, true),
            one,
            false,
            i -> 0);
    symbol = Textbook.symbol(n);
  }

  @Benchmark
  public PanelFactors sampled() {
    return new PanelFactors(product, 1e-16);
  }

  @Benchmark
  public List<double[]> cholesky() {
    return PivotedCholesky.relative(symbol, Textbook.TOLERANCE);
  }
}
