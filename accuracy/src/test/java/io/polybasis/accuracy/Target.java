package io.polybasis.accuracy;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/**
 * A random function to approximate, and what is known about it.
 *
 * @param f what the library samples
 * @param exact the same, defined at the ends and free of cancellation
 * @param feature where f is hardest
 * @param noise a bound on f's rounding error plus |f′|·ulp(x), leaving out an ulp of f itself
 */
record Target(
    String name,
    DoubleUnaryOperator f,
    DoubleUnaryOperator exact,
    double tolerance,
    double feature,
    double noise) {
  static final double ULP = Math.ulp(1.0);

  private Target(String name, DoubleUnaryOperator f, double tolerance, double at, double noise) {
    this(name, f, f, tolerance, at, noise);
  }

  static Target oscillation(SplittableRandom random) {
    double frequency = logUniform(random, 1, 5000);
    double phase = random.nextDouble(7);
    double chirp = random.nextBoolean() ? 0 : random.nextDouble();
    return new Target(
        "sin(" + frequency + " x (1 + " + chirp + " x) + " + phase + ")",
        x -> Math.sin(frequency * x * (1 + chirp * x) + phase),
        anyTolerance(random),
        0,
        (2 * frequency * (1 + 2 * chirp) + phase) * ULP);
  }

  static Target poleNearTheMiddle(SplittableRandom random) {
    double a = random.nextDouble(-1, 1);
    double width = logUniform(random, 2e-3, 1);
    return new Target(
        "peak of width " + width + " at " + a,
        x -> 1 / (1 + Math.pow((x - a) / width, 2)),
        anyTolerance(random),
        a,
        ULP / width);
  }

  static Target poleBeyondAnEnd(SplittableRandom random) {
    double end = end(random);
    double gap = logUniform(random, 1e-6, 1);
    double power = random.nextDouble(0.5, 3);
    return new Target(
        "pole of order " + power + ", " + gap + " beyond " + end,
        x -> Math.pow(gap / (1 - end * x + gap), power),
        anyTolerance(random),
        end,
        power * ULP / gap);
  }

  static Target kink(SplittableRandom random) {
    double a = random.nextDouble(-1, 1);
    double power = logUniform(random, 0.1, 5);
    double weight = random.nextBoolean() ? 1 : logUniform(random, 1e-8, 1);
    return new Target(
        "cos x + " + weight + " |x − " + a + "|^" + power,
        x -> Math.cos(x) + weight * Math.pow(Math.abs(x - a), power),
        reachableTolerance(random, weight, power),
        a,
        (1 + weight * power * Math.pow(2, power)) * ULP);
  }

  static Target endSingularity(SplittableRandom random) {
    double end = end(random);
    double power = logUniform(random, 0.02, 3);
    double weight = random.nextBoolean() ? 1 : logUniform(random, 1e-8, 1);
    return new Target(
        "cos x + " + weight + " |x − " + end + "|^" + power,
        x -> Math.cos(x) + weight * Math.pow(1 - end * x, power),
        reachableTolerance(random, weight, 2 * power),
        end,
        (1 + weight * power * Math.pow(2, power)) * ULP);
  }

  /** Half of the degrees are next to a multiple of 64, and so alias to a low one on many grids. */
  static Target ripple(SplittableRandom random) {
    int degree =
        random.nextBoolean()
            ? (int) logUniform(random, 20, 10_000)
            : (64 << random.nextInt(8)) + random.nextInt(-3, 4);
    double height = logUniform(random, 1e-13, 1e-2);
    return new Target(
        "exp x + " + height + " T" + degree,
        x -> Math.exp(x) + height * Math.cos(degree * Math.acos(x)),
        Math.max(1e-15, height * logUniform(random, 1e-4, 1)),
        1,
        (3 + height * degree * degree) * ULP);
  }

  /**
   * At a distance d from the end the noise is ulp/d². The outermost sample has d ≈ (π/2n)²/2, and n
   * stays under about 8 times the frequency, or is 64.
   */
  static Target endCancellation(SplittableRandom random) {
    double end = end(random);
    double frequency = logUniform(random, 0.1, 200);
    double distance = Math.pow(Math.PI / 2 / Math.max(64, 8 * frequency), 2) / 2;
    return new Target(
        "cos(" + frequency + " x) (1 − cos d)/d², d from " + end,
        x -> Math.cos(frequency * x) * (1 - Math.cos(1 - end * x)) / Math.pow(1 - end * x, 2),
        x -> Math.cos(frequency * x) * Math.pow(sinc((1 - end * x) / 2), 2) / 2,
        anyTolerance(random),
        end,
        ULP / 4 / (distance * distance));
  }

  static Target coarseRounding(SplittableRandom random) {
    double offset = logUniform(random, 1, 1e9);
    double frequency = logUniform(random, 2, 100);
    return new Target(
        "(sin(" + frequency + " x) + c) − c, c = " + offset,
        x -> (Math.sin(frequency * x) + offset) - offset,
        x -> Math.sin(frequency * x),
        anyTolerance(random),
        0,
        Math.ulp(offset) / 2 + 2 * frequency * ULP);
  }

  /** No polynomial is nearer than the step's half height, which is over 10 tolerances of max|f|. */
  static Target jump(SplittableRandom random) {
    double a = random.nextDouble(-0.99, 0.99);
    double height = logUniform(random, 1e-12, 1);
    return new Target(
        "cos x + " + height + " sign(x − " + a + ")",
        x -> Math.cos(x) + height * Math.signum(x - a),
        logUniform(random, 1e-15, height / 21),
        a,
        ULP);
  }

  static Target pole(SplittableRandom random) {
    return poleAt(random.nextDouble(-1, 1), random);
  }

  static Target poleAtAnEnd(SplittableRandom random) {
    return poleAt(end(random), random);
  }

  private static Target poleAt(double a, SplittableRandom random) {
    int order = random.nextInt(1, 3);
    return new Target(
        "1/(x − " + a + ")^" + order, x -> Math.pow(x - a, -order), anyTolerance(random), a, 0);
  }

  private static double sinc(double x) {
    return x == 0 ? 1 : Math.sin(x) / x;
  }

  /** A singularity leaves an error of about weight·degree^−order. */
  private static double reachableTolerance(SplittableRandom random, double weight, double order) {
    double error = weight * Math.pow(logUniform(random, 10, 10_000), -order);
    return Math.max(1e-15, Math.min(0.9, error));
  }

  private static double anyTolerance(SplittableRandom random) {
    return random.nextInt(8) == 0 ? 1e-15 : logUniform(random, 1e-15, 0.1);
  }

  private static double end(SplittableRandom random) {
    return random.nextBoolean() ? 1 : -1;
  }

  private static double logUniform(SplittableRandom random, double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }
}
