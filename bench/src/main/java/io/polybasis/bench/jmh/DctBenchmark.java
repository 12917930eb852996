package io.polybasis.bench.jmh;

import org.jtransforms.dct.DoubleDCT_1D;
import org.openjdk.jmh.annotations.Benchmark;

/** The unit of all speeds. The scaled DCT is orthogonal, so it can run in place for ever. */
public class DctBenchmark extends Sized {
  private DoubleDCT_1D dct;

  @Override
  void prepare() {
    dct = new DoubleDCT_1D(n);
  }

  @Benchmark
  public double[] apply() {
    dct.forward(x, true);
    return x;
  }
}
