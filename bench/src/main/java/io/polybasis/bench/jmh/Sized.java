package io.polybasis.bench.jmh;

import io.polybasis.accuracy.internal.Input;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** An input and an output of n coefficients, in a JVM where JTransforms keeps to one core. */
public abstract class Sized extends Defaults {
  @Param({"16384", "1048576"})
  public int n;

  double[] x;
  double[] y;

  @Setup
  public void allocate() {
    ConcurrencyUtils.setNumberOfThreads(1);
    x = Input.SIGNED.vector(n, 1);
    y = new double[n];
    prepare();
  }

  abstract void prepare();
}
