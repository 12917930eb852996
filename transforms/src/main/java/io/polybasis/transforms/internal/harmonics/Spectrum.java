package io.polybasis.transforms.internal.harmonics;

import io.polybasis.transforms.internal.work.Scratch;

/**
 * One field between the two stages: a complex number for each ring and order. Those of a pair lie
 * together, north first, and pairs lie in blocks, so that both stages move whole cache lines.
 */
final class Spectrum {
  /** The doubles of one pair and order. */
  static final int PARTS = 4;

  static final int BLOCK = 8;

  /** From one order to the next. */
  static final int STRIDE = PARTS * BLOCK;

  final double[] values;
  private final int orders;

  /** Of arbitrary contents. */
  Spectrum(int pairs, int maxDegree, Scratch scratch) {
    orders = maxDegree + 1;
    values = scratch.array((pairs + BLOCK - 1) / BLOCK * orders * STRIDE);
  }

  int index(int pair, int m) {
    return (pair / BLOCK * orders + m) * STRIDE + pair % BLOCK * PARTS;
  }

  /** Where one ring's real part lies. */
  int index(Rings rings, int ring, int m) {
    return index(rings.pair(ring), m) + (ring == rings.pair(ring) ? 0 : 2);
  }
}
