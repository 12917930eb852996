package io.polybasis.transforms.internal.precision;

import java.util.function.IntFunction;
import org.apache.commons.numbers.core.DD;

/**
 * A double-double that changes in place. C2 keeps these in registers across a loop, where it would
 * allocate each {@link DD}, and their products use the processor's fused multiply-add.
 */
public final class Register {
  public double high;
  private double low;

  public Register() {}

  public Register(DD value) {
    high = value.hi();
    low = value.lo();
  }

  public DD value() {
    return DD.ofSum(high, low);
  }

  public void set(double value) {
    high = value;
    low = 0;
  }

  public void set(Register other) {
    high = other.high;
    low = other.low;
  }

  public void setProduct(Register a, Register b) {
    double product = a.high * b.high;
    low = Rounding.ofProduct(a.high, b.high, product) + (a.high * b.low + a.low * b.high);
    high = product;
  }

  /** Takes entry k of a table of high and low parts in turn. */
  public void load(double[] table, int k) {
    high = table[2 * k];
    low = table[2 * k + 1];
  }

  public void store(double[] table, int k) {
    table[2 * k] = high;
    table[2 * k + 1] = low;
  }

  /** Multiplies by 2^power, which a double can hold. */
  public void scale(int power) {
    high *= ExtendedVector.powerOfTwo(power);
    low *= ExtendedVector.powerOfTwo(power);
  }

  public void setReciprocal(Register a) {
    double inverse = 1 / a.high;
    low = -inverse * (Rounding.ofProduct(a.high, inverse, 1) + a.low * inverse);
    high = inverse;
  }

  public void add(Register other) {
    add(other.high, other.low);
  }

  public void subtract(Register other) {
    add(-other.high, -other.low);
  }

  public void add(double otherHigh, double otherLow) {
    double sum = high + otherHigh;
    double rest = Rounding.ofSum(high, otherHigh, sum) + (low + otherLow);
    high = sum + rest;
    low = rest - (high - sum);
  }

  /** Adds a times entry k of a table. */
  public void addProduct(Register a, double[] table, int k) {
    double b = table[2 * k];
    double product = a.high * b;
    add(product, Rounding.ofProduct(a.high, b, product) + (a.high * table[2 * k + 1] + a.low * b));
  }

  /** A table for so many double-doubles. */
  public static double[] table(int size, IntFunction<DD> entries) {
    double[] table = new double[2 * size];
    for (int k = 0; k < size; k++) {
      new Register(entries.apply(k)).store(table, k);
    }
    return table;
  }

  public static DD entry(double[] table, int k) {
    return DD.ofSum(table[2 * k], table[2 * k + 1]);
  }
}
