package io.polybasis.transforms.internal.precision;

import org.apache.commons.numbers.core.DD;

/**
 * A double-double that changes in place. C2 keeps these in registers across a loop, where it would
 * allocate each {@link DD}, and their products use the processor's fused multiply-add.
 */
public final class Register {
  public double high;
  private double low;

  public Register(DD value) {
    high = value.hi();
    low = value.lo();
  }

  public DD value() {
    return DD.ofSum(high, low);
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

  public void add(Register other) {
    double sum = high + other.high;
    double rest = Rounding.ofSum(high, other.high, sum) + (low + other.low);
    high = sum + rest;
    low = rest - (high - sum);
  }
}
