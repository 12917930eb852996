package io.polybasis.transforms;

import io.polybasis.transforms.internal.batch.Strides;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.LongUnaryOperator;

/**
 * Where the vectors to transform lie in a flat array. The output has the same layout as the input,
 * but for its length along the axis, and its other entries are left alone. Immutable.
 *
 * @see LinearTransform#apply(double[], double[], Layout)
 */
public final class Layout {
  private static final int ANY = -1;

  /**
   * The positions of real vectors.
   *
   * @param length the length along the axis, or {@link #ANY}
   * @param inner how many vectors start at consecutive entries
   * @param outer how many such runs there are
   * @param dense whether the vectors must fill the array
   */
  private record Positions(
      int offset, int stride, int length, int outer, int inner, boolean dense) {}

  private final String description;
  private final Positions positions;
  private final boolean complex;

  private Layout(String description, Positions positions, boolean complex) {
    this.description = description;
    this.positions = positions;
    this.complex = complex;
  }

  /** {@return one vector that fills the array} */
  public static Layout vector() {
    return new Layout("vector", new Positions(0, 1, ANY, 1, 1, true), false);
  }

  /**
   * One vector, with entry k at offset + k·stride.
   *
   * @param offset at least 0
   * @param stride at least 1
   * @return the layout
   * @throws IllegalArgumentException if either is too small
   */
  public static Layout strided(int offset, int stride) {
    if (offset < 0 || stride < 1) {
      throw new IllegalArgumentException(
          "offset must be at least 0 and stride at least 1, but they are "
              + offset
              + " and "
              + stride);
    }
    return new Layout(
        "strided(" + offset + ", " + stride + ")",
        new Positions(offset, stride, ANY, 1, 1, false),
        false);
  }

  /**
   * Every line along one axis of a row-major array, in which the last index varies fastest. For
   * column-major data, reverse the shape and count the axis from the other end.
   *
   * @param axis the index into the shape; the length there must be the transform's size
   * @param shape the lengths of all axes, whose product is the array's length
   * @return the layout
   * @throws IllegalArgumentException if the axis is not in the shape, or no array has that shape
   */
  public static Layout axis(int axis, int... shape) {
    String text = Arrays.toString(Objects.requireNonNull(shape, "shape"));
    if (axis < 0 || axis >= shape.length) {
      throw new IllegalArgumentException(
          "axis must be an index into the shape " + text + ", but is " + axis);
    }
    double entries = Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * Math.max(b, 1));
    if (Arrays.stream(shape).anyMatch(length -> length < 0) || entries > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "shape must have no negative length and under 2^31 entries, but is " + text);
    }
    int outer = Arrays.stream(shape, 0, axis).reduce(1, (a, b) -> a * b);
    int inner = Arrays.stream(shape, axis + 1, shape.length).reduce(1, (a, b) -> a * b);
    return new Layout(
        "axis " + axis + " of " + text,
        new Positions(0, inner, shape[axis], outer, inner, true),
        false);
  }

  /**
   * {@return this layout for complex numbers, each stored as its real and then its imaginary part}
   * Offsets, strides and shapes then count complex numbers.
   *
   * @throws IllegalStateException if this layout is complex already
   */
  public Layout complex() {
    if (complex) {
      throw new IllegalStateException("the layout is complex already: " + this);
    }
    return new Layout(description, positions, true);
  }

  /** Checks this against a transform's sizes and the lengths of the arrays x and y. */
  Strides resolve(int size, int outputSize, int inputLength, int outputLength) {
    if (positions.length != ANY && positions.length != size) {
      throw new IllegalArgumentException(
          "layout must have length " + size + " along its axis, but is " + this);
    }
    long parts = complex ? 2 : 1;
    long offset = parts * positions.offset;
    long stride = parts * positions.stride;
    long inner = parts * positions.inner;
    LongUnaryOperator needed =
        length ->
            positions.dense
                ? positions.outer * length * inner
                : length == 0 ? 0 : offset + (length - 1) * stride + inner;
    requireLength("x", inputLength, needed.applyAsLong(size));
    requireLength("y", outputLength, needed.applyAsLong(outputSize));
    return new Strides(
        size,
        (int) offset,
        (int) stride,
        needed.applyAsLong(size) == 0 ? 0 : positions.outer,
        (int) inner);
  }

  private void requireLength(String name, int actual, long needed) {
    boolean dense = positions.dense;
    if (dense ? actual != needed : actual < needed) {
      throw new IllegalArgumentException(
          "%s must have length %s%s for the layout %s, but has length %s%s"
              .formatted(
                  name,
                  dense ? "" : "at least ",
                  needed,
                  this,
                  actual,
                  dense && !complex && actual == 2 * needed
                      ? "; for complex data, add complex()"
                      : ""));
    }
  }

  @Override
  public String toString() {
    return complex ? "complex " + description : description;
  }
}
