package io.polybasis.hankel;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.ejml.data.DMatrixRMaj;

/** A Hankel matrix to test on, and the true error of an approximation to it. */
record Matrix(String name, long n, LongToDoubleFunction symbol) {

  static Matrix hilbert(long n) {
    return new Matrix("Hilbert", n, t -> 1.0 / (t + 1));
  }

  /** Nodes ±e^(−y), beyond ±1 for negative y, each scaled to about unit norm. */
  static Matrix exponentials(String name, long n, double[] rates, int alternateEvery) {
    return new Matrix(
        name,
        n,
        t -> {
          double sum = 0;
          for (int k = 0; k < rates.length; k++) {
            double y = Math.abs(rates[k]);
            double sign = (k + 1) % alternateEvery == 0 && t % 2 == 1 ? -1 : 1;
            sum +=
                sign * Math.min(1, y + 1.0 / n) * Math.exp(-y * (rates[k] < 0 ? 2 * n - 2 - t : t));
          }
          return sum;
        });
  }

  static List<Matrix> singleNodes(long n) {
    List<Matrix> all = new ArrayList<>();
    for (double rate : new double[] {0, 0.37 / n, -2.9 / n, 0.0123, 0.7, -1.0317, -14, 9}) {
      all.add(exponentials("node e^-" + rate, n, new double[] {rate}, 2));
      all.add(exponentials("node -e^-" + rate, n, new double[] {rate}, 1));
    }
    all.add(new Matrix("node 0", n, t -> t == 0 ? 1 : 0));
    all.add(new Matrix("node at infinity", n, t -> t == 2 * n - 2 ? 1 : 0));
    return all;
  }

  static List<Matrix> mixtures(long n) {
    SplittableRandom random = new SplittableRandom(n);
    double[] anywhere =
        random
            .doubles(60, -1, 1)
            .map(u -> Math.copySign(9 * Math.pow(20.0 * n, -Math.abs(u)), u))
            .toArray();
    double[] clusters =
        random
            .doubles(30, 0, 3)
            .map(u -> new double[] {0.69, -0.69, 3.0 / n}[(int) u] * (1 + 1e-4 * u))
            .toArray();
    double[] lowerBound =
        LongStream.iterate(8, k -> k <= n, k -> 8 * k).mapToDouble(k -> (double) k / n).toArray();
    return List.of(
        hilbert(n),
        new Matrix("uniform on [-1, 1]", n, t -> t % 2 == 0 ? 2.0 / (t + 1) : 0),
        new Matrix("1 + x on [-1, 1]", n, t -> 2.0 / (t + 1 + t % 2)),
        new Matrix("slow decay", n, t -> Math.pow(t + 1.0, -0.3)),
        new Matrix(
            "both ends", n, t -> 1.0 / (t + 1) + (t % 2 == 0 ? 1.0 : -1.0) / (2 * n - 1 - t)),
        new Matrix("0, 1 and -1", n, t -> (t == 0 ? 1 : 0) + (t % 2 == 0 ? 3.0 : 1.0) / n),
        exponentials("nodes anywhere", n, anywhere, 2),
        exponentials("clusters", n, clusters, 100),
        exponentials("Theorem 3", n, lowerBound, 100));
  }

  static List<Matrix> all(long n) {
    List<Matrix> all = singleNodes(n);
    all.addAll(mixtures(n));
    return all;
  }

  Matrix times(double scale) {
    return new Matrix(name + " x " + scale, n, t -> scale * symbol.applyAsDouble(t));
  }

  double entry(long i, long j) {
    return symbol.applyAsDouble(i + j);
  }

  DMatrixRMaj dense() {
    DMatrixRMaj dense = new DMatrixRMaj((int) n, (int) n);
    for (int k = 0; k < n * n; k++) {
      dense.data[k] = entry(k / n, k % n);
    }
    return dense;
  }

  double norm() {
    return distance(t -> 0);
  }

  double distance(HankelApproximation a) {
    return distance(t -> a.entry(t / 2, t - t / 2));
  }

  /** Over every anti-diagonal up to n = 2^13, and beyond that on a fine grid in log distance. */
  private double distance(LongToDoubleFunction other) {
    double norm = 0;
    for (long d = 0, pairs = 1; d < n; d += 2 * pairs) {
      pairs = n <= 1 << 13 ? 1 : 1 + d / 200;
      for (long e = d; e < Math.min(n, d + 2); e++) {
        for (long t : e == n - 1 ? new long[] {e} : new long[] {e, 2 * n - 2 - e}) {
          double difference = symbol.applyAsDouble(t) - other.applyAsDouble(t);
          norm = Math.hypot(norm, Math.sqrt(pairs * (e + 1.0)) * difference);
        }
      }
    }
    return norm;
  }

  double error(HankelApproximation a) {
    double distance = distance(a);
    return distance == 0 ? 0 : distance / norm();
  }

  @Override
  public String toString() {
    return name + ", n = " + n;
  }
}
