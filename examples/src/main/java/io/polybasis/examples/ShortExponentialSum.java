package io.polybasis.examples;

import io.polybasis.hankel.HankelApproximation;
import io.polybasis.hankel.HankelLra;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Replaces a sum of 5,000 known exponentials by a few dozen. */
public final class ShortExponentialSum {
  private ShortExponentialSum() {}

  public static void main(String[] args) {
    double[] nodes = new SplittableRandom(1).doubles(5000, -1, 1).toArray();
    double[] weights = new double[nodes.length];
    Arrays.fill(weights, 1);

    HankelApproximation sum = HankelLra.withTolerance(1e-10).sparsify(1 << 16, nodes, weights);

    double exact = Arrays.stream(nodes).map(x -> Math.pow(x, 10)).sum();
    System.out.printf(
        "%d terms; at t = 10, error %.1e%n",
        sum.terms().size(), Math.abs(sum.entry(10, 0) / exact - 1));
  }
}
