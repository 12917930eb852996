package io.polybasis.transforms.internal.operator;

import io.polybasis.transforms.internal.plan.Settings;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Applies a caller's D1 (T∘H) D2, whose parts may be of any size and may hold zeros.
 *
 * <p>So no entry of the input can be called negligible beforehand. Where the range is a danger, the
 * diagonals are applied in extended range, and T∘H in doubles that are scaled as high as is safe.
 * If the result is then so small that an underflow may have mattered, T∘H is applied entry by entry
 * in extended range too.
 */
public final class OperatorStage implements Stage {
  /** Parts within this many binary orders of 1, together, cannot underflow on unscaled data. */
  private static final int MODEST_ORDERS = 250;

  /** The binary exponent to which other T and H are scaled. */
  private static final int SYMBOL_EXPONENT = 250;

  /** That to which D2·x is scaled. With both symbols it leaves 120 orders for the sums. */
  private static final int INPUT_EXPONENT = 400;

  /** At that scale, all that underflows in a row adds up to less than 2^this. */
  private static final int LOST_EXPONENT = -1074 + SYMBOL_EXPONENT + INPUT_EXPONENT + 32;

  /** A loss this many binary orders under a result is below its rounding. */
  private static final int INVISIBLE_ORDERS = 60;

  private final Parts parts;
  private final int orders;

  /** The engines apply T∘H times 2^this. */
  private final int corePower;

  private final Triangles core;
  private final int leftExponent;

  /** Takes parts of size 1 or more. */
  public OperatorStage(Parts parts, Settings settings) {
    this.parts = parts;
    orders = parts.orders();
    boolean modest = orders <= MODEST_ORDERS;
    int toeplitzPower = modest ? 0 : SYMBOL_EXPONENT - parts.toeplitzExponent();
    int hankelPower = modest ? 0 : SYMBOL_EXPONENT - Parts.largestExponent(parts.hankel);
    corePower = toeplitzPower + hankelPower;
    core = Triangles.plan(parts.scaled(toeplitzPower, hankelPower), settings);
    leftExponent = Parts.largestExponent(parts.left);
  }

  public Pipeline pipeline(int threads) {
    // Each of the four parts is under twice its power of two.
    int maxExponentChange = orders + 4 + Math.getExponent((double) parts.size) + 1;
    boolean plain = orders <= MODEST_ORDERS && !core.mayRefuse();
    return new Pipeline(
        parts.size,
        List.of(this),
        Pipeline.Shape.FULL,
        plain ? maxExponentChange : Pipeline.UNBOUNDED,
        threads);
  }

  public boolean isEntrywise() {
    return core.error().entrywise();
  }

  @Override
  public void apply(double[] x, double[] y, Team team) {
    multiply(parts.right, x, y);
    core.stage().apply(y, y, team);
    multiply(parts.left, y, y);
  }

  private static void multiply(double[] diagonal, double[] x, double[] y) {
    for (int i = 0; i < diagonal.length; i++) {
      y[i] = diagonal[i] * x[i];
    }
  }

  @Override
  public Optional<Grouped> grouped(int vectors) {
    return core.stage()
        .grouped(vectors)
        .map(
            product ->
                (x, y, count) -> {
                  Team.ALONE.forEach(count, v -> multiply(parts.right, x[v], y[v]));
                  product.apply(y, y, count);
                  Team.ALONE.forEach(count, v -> multiply(parts.left, y[v], y[v]));
                });
  }

  @Override
  public void apply(ExtendedVector vector, Team team) {
    vector.multiply(parts.right);
    int largest = vector.largestExponent();
    if (ExtendedVector.isZero(largest)) {
      return;
    }
    int power = INPUT_EXPONENT - largest;
    try (Scratch scratch = Scratch.open()) {
      ExtendedVector result = ExtendedVector.in(scratch, parts.size);
      vector.store(power, 0, result.values);
      core.stage().apply(result.values, result.values, team);
      result.load(result.values, -power - corePower);
      result.multiply(parts.left);
      int lost = LOST_EXPONENT - power - corePower + leftExponent;
      if (lost + INVISIBLE_ORDERS <= Math.max(result.largestExponent(), Double.MIN_EXPONENT)) {
        vector.copy(result);
      } else {
        applyEntryByEntry(vector);
      }
    }
  }

  private void applyEntryByEntry(ExtendedVector vector) {
    int[] columns = IntStream.range(0, parts.size).filter(j -> vector.values[j] != 0).toArray();
    if (!parts.affordsDirect(columns.length)) {
      throw new ArithmeticException(
          "the result is over 2^1200 times smaller than the largest entries of the parts and of x"
              + " would make it, which is out of range at this size");
    }
    parts.multiplyExtended(vector, columns);
    vector.multiply(parts.left);
  }

  @Override
  public long bytes() {
    return parts.bytes() + core.stage().bytes();
  }

  @Override
  public String toString() {
    return core.stage().toString();
  }
}
