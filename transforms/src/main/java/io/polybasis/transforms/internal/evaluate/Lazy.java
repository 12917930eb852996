package io.polybasis.transforms.internal.evaluate;

import java.util.function.Supplier;

/** A value that is made on first use. Racing threads may each make one; any may be kept. */
final class Lazy<T> {
  private final Supplier<T> maker;
  private volatile T value;

  Lazy(Supplier<T> maker) {
    this.maker = maker;
  }

  T get() {
    if (value == null) {
      value = maker.get();
    }
    return value;
  }
}
