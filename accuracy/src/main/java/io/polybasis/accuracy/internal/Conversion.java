package io.polybasis.accuracy.internal;

import static io.polybasis.accuracy.internal.Family.chebyshev;
import static io.polybasis.accuracy.internal.Family.chebyshevU;
import static io.polybasis.accuracy.internal.Family.chebyshevV;
import static io.polybasis.accuracy.internal.Family.chebyshevW;
import static io.polybasis.accuracy.internal.Family.jacobi;
import static io.polybasis.accuracy.internal.Family.laguerre;
import static io.polybasis.accuracy.internal.Family.legendre;
import static io.polybasis.accuracy.internal.Family.ultraspherical;

import io.polybasis.transforms.Algorithm;
import io.polybasis.transforms.ConversionPlan;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A pair of bases on which errors are measured. */
public record Conversion(Family from, Family to) {
  /** The error allowed for gaps up to 3. */
  public static final double BOUND = 1e-14;

  /** The corners of the parameter space where libraries lose digits, each in both directions. */
  public static List<Conversion> hardCases() {
    return Stream.of(
            new Conversion(jacobi(0.1, 0.3), jacobi(0.6, -0.4)),
            new Conversion(jacobi(-0.25, -0.75), jacobi(0.25, 0.75)),
            new Conversion(jacobi(-0.99, -0.995), jacobi(-0.3, 1.7)),
            new Conversion(jacobi(-0.995, 2), jacobi(1.9, -0.99)),
            new Conversion(jacobi(0.3, 0.2), jacobi(0.3 + 1e-11, 0.2 - 1e-11)),
            new Conversion(jacobi(0.3, 0.2), jacobi(1.3 + 1e-9, 1.2 - 1e-9)),
            new Conversion(jacobi(0, 0.5), jacobi(3, 3.5)),
            new Conversion(jacobi(0.1, -0.4), jacobi(3, 2.45)),
            new Conversion(jacobi(30, 29.5), jacobi(31.3, 27.2)),
            new Conversion(jacobi(30, 0).orthonormal(), jacobi(29.3, 0.4).orthonormal()),
            new Conversion(ultraspherical(1e-7), chebyshev()),
            new Conversion(ultraspherical(1e-7), ultraspherical(-0.49)),
            new Conversion(ultraspherical(-0.25).orthonormal(), ultraspherical(2.5)),
            new Conversion(chebyshevV(), chebyshevW().orthonormal()),
            new Conversion(chebyshevU(), legendre().orthonormal()),
            new Conversion(legendre(), jacobi(0.5, 2.5)),
            new Conversion(laguerre(-0.99), laguerre(1.7)),
            new Conversion(laguerre(30).orthonormal(), laguerre(30.5).orthonormal()))
        .flatMap(pair -> Stream.of(pair, new Conversion(pair.to, pair.from)))
        .toList();
  }

  /** Any two bases whose parameters differ by at most 3. */
  public static Conversion random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean halfLine = random.nextInt(8) == 0;
    return new Conversion(randomFamily(random, halfLine), randomFamily(random, halfLine));
  }

  private static Family randomFamily(SplittableRandom random, boolean halfLine) {
    double alpha = randomParameter(random);
    List<Family> named = List.of(chebyshev(), chebyshevU(), chebyshevV(), chebyshevW(), legendre());
    Family family =
        switch (halfLine ? -1 : random.nextInt(4)) {
          case -1 -> laguerre(alpha);
          case 0 -> named.get(random.nextInt(named.size()));
          case 1 -> alpha == -0.5 ? chebyshev() : ultraspherical(alpha + 0.5);
          default -> jacobi(alpha, randomParameter(random));
        };
    return random.nextInt(3) == 0 ? family.orthonormal() : family;
  }

  /** Often a multiple of ½, so that gaps are whole and poles are hit, or else close to −1. */
  private static double randomParameter(SplittableRandom random) {
    return switch (random.nextInt(5)) {
      case 0, 1 -> random.nextInt(-1, 5) / 2.0;
      case 2 -> random.nextDouble(-0.9999, -0.99);
      default -> random.nextDouble(-0.99, 2);
    };
  }

  public ConversionPlan plan(int n, Algorithm algorithm) {
    return ConversionPlan.builder(from.basis(), to.basis(), n).algorithm(algorithm).build();
  }

  /** Each engine's largest error, on the matrix and its transpose, over inputs of one length. */
  public Map<Algorithm, Double> errors(double[]... inputs) {
    Reference.Products exact = Reference.multiply(from, to, inputs);
    Map<Algorithm, Double> errors = new EnumMap<>(Algorithm.class);
    for (Algorithm algorithm : Algorithm.values()) {
      ConversionPlan plan = plan(inputs[0].length, algorithm);
      for (int v = 0; v < inputs.length; v++) {
        double forward = Errors.relative(plan.apply(inputs[v]), exact.forward[v]);
        double transposed = Errors.relative(plan.transpose().apply(inputs[v]), exact.transposed[v]);
        errors.merge(algorithm, Math.max(forward, transposed), Math::max);
      }
    }
    return errors;
  }

  @Override
  public String toString() {
    return from + " -> " + to;
  }
}
