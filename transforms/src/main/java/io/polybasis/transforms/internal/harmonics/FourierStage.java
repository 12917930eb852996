package io.polybasis.transforms.internal.harmonics;

import static io.polybasis.transforms.internal.harmonics.Spectrum.STRIDE;

import io.polybasis.transforms.internal.fft.Dft;
import io.polybasis.transforms.internal.fft.Phases;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;

/**
 * Between a {@link Spectrum} and the values on the rings. A pair takes one complex FFT, of north +
 * i·south. Orders that a ring is too short for fall on those that have the same values there.
 */
final class FourierStage {
  private final Rings rings;
  private final Map<Integer, Dft> dfts = new HashMap<>();

  /** e^(πij/n), for the lengths n of the rings that start half a step east. */
  private final Map<Integer, Phases> halfSteps = new HashMap<>();

  FourierStage(Rings rings) {
    this.rings = rings;
    for (int ring = 0; ring < rings.count(); ring++) {
      dfts.computeIfAbsent(rings.length(ring), Dft::of);
      if (rings.halfSteps(ring) == 1) {
        halfSteps.computeIfAbsent(rings.length(ring), n -> new Phases(n, j -> j, 2L * n));
      }
    }
  }

  /** Whether a ring is transformed together with its image. */
  private boolean isPaired(int ring) {
    return rings.image(ring) != ring && rings.length(rings.image(ring)) == rings.length(ring);
  }

  /** Takes a block of a spectrum at a time, and each northern ring or ring that is not paired. */
  private void forEachRing(Team team, IntConsumer body) {
    int pairs = rings.cosines.length;
    team.forEach(
        (pairs - 1) / Spectrum.BLOCK + 1,
        block -> {
          for (int ring = block * Spectrum.BLOCK;
              ring < Math.min(pairs, (block + 1) * Spectrum.BLOCK);
              ring++) {
            body.accept(ring);
            if (!isPaired(ring) && rings.image(ring) != ring) {
              body.accept(rings.image(ring));
            }
          }
        });
  }

  /** Sums the first so many orders of each pair. */
  void synthesise(Spectrum spectrum, int[] orders, double[] values, Team team) {
    forEachRing(team, ring -> synthesise(ring, spectrum, orders[rings.pair(ring)], values));
  }

  private void synthesise(int ring, Spectrum spectrum, int orders, double[] values) {
    int n = rings.length(ring);
    try (Scratch scratch = Scratch.open()) {
      double[] re = scratch.array(n + 1);
      double[] im = scratch.array(n + 1);
      Scratch.clear(re, 0, n + 1);
      Scratch.clear(im, 0, n + 1);
      // Each n orders turn a half step through π.
      double flip = rings.halfSteps(ring) == 1 ? -1 : 1;
      double sign = 1;
      for (int m = 0; m < orders; m += n, sign *= flip) {
        spread(
            spectrum.values,
            spectrum.index(rings.pair(ring), m),
            Math.min(n, orders - m),
            sign,
            sign * flip,
            new Line(re, im, n));
      }
      int zero = spectrum.index(rings.pair(ring), 0);
      // Order 0 has come in as its own negative too.
      re[0] += flip * re[n] - spectrum.values[zero];
      im[0] += flip * im[n] - spectrum.values[zero + 2];
      if (flip < 0) {
        halfSteps.get(n).turnBack(im, re);
      }
      dfts.get(n).transform(im, re, Team.ALONE);
      System.arraycopy(ring == rings.pair(ring) ? re : im, 0, values, rings.start(ring), n);
      if (isPaired(ring)) {
        System.arraycopy(im, 0, values, rings.start(rings.image(ring)), n);
      }
    }
  }

  /** The frequencies 0 to n of a complex ring, of which the last stands for the first. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Line(double[] re, double[] im, int n) {}

  /** Adds so many orders to the frequencies j, and their conjugates to n − j. */
  private static void spread(
      double[] f, int at, int count, double sign, double negativeSign, Line line) {
    double[] re = line.re;
    double[] im = line.im;
    int n = line.n;
    for (int j = 0; j < count; j++) {
      double northRe = f[at + j * STRIDE];
      double northIm = f[at + j * STRIDE + 1];
      double southRe = f[at + j * STRIDE + 2];
      double southIm = f[at + j * STRIDE + 3];
      re[j] += sign * (northRe - southIm);
      im[j] += sign * (southRe + northIm);
      re[n - j] += negativeSign * (northRe + southIm);
      im[n - j] += negativeSign * (southRe - northIm);
    }
  }

  /** The adjoint, with a weight for each ring. The equator's image gets zeros. */
  void adjoint(
      double[] values, IntToDoubleFunction weight, int[] orders, Spectrum spectrum, Team team) {
    forEachRing(
        team,
        ring ->
            adjoint(ring, values, weight.applyAsDouble(ring), orders[rings.pair(ring)], spectrum));
  }

  private void adjoint(int ring, double[] values, double weight, int orders, Spectrum spectrum) {
    int n = rings.length(ring);
    try (Scratch scratch = Scratch.open()) {
      double[] re = scratch.array(n + 1);
      double[] im = scratch.array(n + 1);
      System.arraycopy(values, rings.start(ring), re, 0, n);
      if (isPaired(ring)) {
        System.arraycopy(values, rings.start(rings.image(ring)), im, 0, n);
      } else {
        Scratch.clear(im, 0, n);
      }
      dfts.get(n).transform(re, im, Team.ALONE);
      double flip = rings.halfSteps(ring) == 1 ? -1 : 1;
      if (flip < 0) {
        halfSteps.get(n).turnBack(re, im);
      }
      re[n] = flip * re[0];
      im[n] = flip * im[0];
      double scale = weight / 2;
      for (int m = 0; m < orders; m += n, scale *= flip) {
        collect(
            new Line(re, im, n),
            flip,
            scale,
            Math.min(n, orders - m),
            spectrum.values,
            spectrum.index(rings, ring, m),
            isPaired(ring));
      }
      for (int m = 0; ring == rings.image(ring) && m < orders; m++) {
        Arrays.fill(spectrum.values, spectrum.index(ring, m) + 2, spectrum.index(ring, m) + 4, 0);
      }
    }
  }

  /** Writes the orders of the real part, and if asked those of the imaginary part after them. */
  private static void collect(
      Line line, double flip, double scale, int count, double[] f, int at, boolean both) {
    double[] re = line.re;
    double[] im = line.im;
    int n = line.n;
    for (int j = 0; j < count; j++) {
      double positiveRe = re[j];
      double positiveIm = im[j];
      double negativeRe = flip * re[n - j];
      double negativeIm = flip * im[n - j];
      f[at + j * STRIDE] = scale * (positiveRe + negativeRe);
      f[at + j * STRIDE + 1] = scale * (positiveIm - negativeIm);
      if (both) {
        f[at + j * STRIDE + 2] = scale * (positiveIm + negativeIm);
        f[at + j * STRIDE + 3] = scale * (negativeRe - positiveRe);
      }
    }
  }
}
