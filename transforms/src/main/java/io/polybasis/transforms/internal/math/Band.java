package io.polybasis.transforms.internal.math;

/** The triangular matrices that one sweep applies. */
public enum Band {
  /** y(i) = x(i). */
  IDENTITY,

  /** y(i) = x(i) − x(i + stride). */
  DIFFERENCE,

  /** y(i) = x(i) + y(i + stride), which undoes a difference. */
  SUM
}
