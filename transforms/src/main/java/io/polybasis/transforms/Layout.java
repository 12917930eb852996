package io.polybasis.transforms;

import io.polybasis.transforms.internal.batch.Strides;
import java.util.Arrays;
import java.util.Objects;

/**
 * Where the vectors to transform lie in a flat array. The output has the same layout as the input,
 * and its other entries are left alone. Immutable.
 *
 * @see LinearTransform#apply(double[], double[], Layout)
 */
public final class Layout {
  private static final int ANY = -1;

  private final String description;
  private final long offset;
  private final long stride;

  /** The length along the axis, or {@link #ANY}. */
  private final int length;

  private final long outer;

  /** The vectors that start at consecutive entries. */
  private final long inner;

  /** Whether the vectors must fill the array. */
  private final boolean dense;

  private Layout(
      String description,
      long offset,
      long stride,
      int length,
      long outer,
      long inner,
      boolean dense) {
    this.description = description;
    this.offset = offset;
    this.stride = stride;
    this.length = length;
    this.outer = outer;
    this.inner = inner;
    this.dense = dense;
  }

  /** {@return one vector that fills the array} */
  public static Layout vector() {
    return new Layout("vector", 0, 1, ANY, 1, 1, true);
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
    return new Layout("strided(" + offset + ", " + stride + ")", offset, stride, ANY, 1, 1, false);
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
    return new Layout("axis " + axis + " of " + text, 0, inner, shape[axis], outer, inner, true);
  }

  /**
   * {@return this layout for complex numbers, each stored as its real and then its imaginary part}
   * Offsets, strides and shapes then count complex numbers.
   *
   * @throws IllegalStateException if this layout is complex already
   */
  public Layout complex() {
    if (description.startsWith("complex")) {
      throw new IllegalStateException("the layout is complex already: " + this);
    }
    return new Layout(
        "complex " + description, 2 * offset, 2 * stride, length, outer, 2 * inner, dense);
  }

  /** Checks this against a transform's size and the lengths of the arrays x and y. */
  Strides resolve(int size, int inputLength, int outputLength) {
    if (length != ANY && length != size) {
      throw new IllegalArgumentException(
          "layout must have length " + size + " along its axis, but is " + this);
    }
    long needed =
        dense ? outer * size * inner : size == 0 ? 0 : offset + (size - 1) * stride + inner;
    requireLength("x", inputLength, needed);
    requireLength("y", outputLength, needed);
    return new Strides(
        size, (int) offset, (int) stride, needed == 0 ? 0 : (int) outer, (int) inner);
  }

  private void requireLength(String name, int actual, long needed) {
    if (dense ? actual != needed : actual < needed) {
      throw new IllegalArgumentException(
          "%s must have length %s%s for the layout %s, but has length %s"
              .formatted(name, dense ? "" : "at least ", needed, this, actual));
    }
  }

  @Override
  public String toString() {
    return description;
  }
}
