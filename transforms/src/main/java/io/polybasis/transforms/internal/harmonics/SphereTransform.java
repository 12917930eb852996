package io.polybasis.transforms.internal.harmonics;

import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * Scalar fields up to one degree on one grid: a {@link LegendreStage} and a {@link FourierStage}.
 */
public final class SphereTransform implements Synthesis {
  /** So many fields share a recurrence. More would gain little, and each needs a spectrum. */
  private static final int FIELDS_AT_ONCE = 8;

  final Rings rings;
  final int maxDegree;
  private final LegendreStage legendre;
  private final FourierStage fourier;

  /** Null unless the rings are evenly spaced. */
  private final Meridians meridians;

  /** For each pair, the number of all orders. */
  private final int[] allOrders;

  private final IteratedFit leastSquares;

  public SphereTransform(Rings rings, int maxDegree) {
    this.rings = rings;
    this.maxDegree = maxDegree;
    legendre = new LegendreStage(rings.cosines, maxDegree);
    fourier = new FourierStage(rings);
    meridians = rings.isEvenlySpaced() ? new Meridians(rings) : null;
    allOrders = new int[rings.cosines.length];
    Arrays.fill(allOrders, maxDegree + 1);
    leastSquares = new IteratedFit(this, rings, maxDegree);
  }

  @Override
  public double[][] toValues(double[][] fields, Team team) {
    double[][] values = new double[fields.length][rings.size()];
    toValues(fields, values, team);
    return values;
  }

  public void toValues(double[][] fields, double[][] values, Team team) {
    for (int first = 0; first < fields.length; first += FIELDS_AT_ONCE) {
      try (Scratch scratch = Scratch.open()) {
        Spectrum[] spectra = spectra(fields.length - first, scratch);
        legendre.synthesise(
            Arrays.copyOfRange(fields, first, first + spectra.length), spectra, team);
        for (int f = 0; f < spectra.length; f++) {
          fourier.synthesise(spectra[f], legendre.orders, values[first + f], team);
        }
      }
    }
  }

  private Spectrum[] spectra(int left, Scratch scratch) {
    Spectrum[] spectra = new Spectrum[Math.min(left, FIELDS_AT_ONCE)];
    Arrays.setAll(spectra, f -> new Spectrum(rings.cosines.length, maxDegree, scratch));
    return spectra;
  }

  /** The degree must be one that the grid holds. */
  public double[][] toCoefficients(double[][] values, Team team) {
    return rings.isExactTo(maxDegree)
        ? integrate(values, team)
        : Arrays.stream(values)
            .map(field -> leastSquares.fit(new double[][] {field}, team)[0])
            .toArray(double[][]::new);
  }

  /** The sums of the values times the conjugates of the harmonics. */
  public double[][] adjoint(double[][] values, Team team) {
    return fromSpectra(
        values,
        (field, spectrum) -> fourier.adjoint(field, ring -> 1, legendre.orders, spectrum, team),
        team);
  }

  @Override
  public double[][] integrate(double[][] values, Team team) {
    return fromSpectra(
        values,
        (field, spectrum) -> {
          fourier.adjoint(
              field,
              this::pointArea,
              meridians == null ? legendre.orders : allOrders,
              spectrum,
              team);
          if (meridians != null) {
            meridians.weigh(spectrum, maxDegree, 0, team);
          }
        },
        team);
  }

  private double pointArea(int ring) {
    return rings.areas[rings.pair(ring)] / rings.length(ring);
  }

  private double[][] fromSpectra(
      double[][] values, BiConsumer<double[], Spectrum> toSpectrum, Team team) {
    double[][] fields = new double[values.length][Packing.length(maxDegree)];
    for (int first = 0; first < fields.length; first += FIELDS_AT_ONCE) {
      try (Scratch scratch = Scratch.open()) {
        Spectrum[] spectra = spectra(fields.length - first, scratch);
        for (int f = 0; f < spectra.length; f++) {
          toSpectrum.accept(values[first + f], spectra[f]);
        }
        legendre.adjoint(spectra, Arrays.copyOfRange(fields, first, first + spectra.length), team);
      }
    }
    // A real field has none, but rounding may have left some.
    for (double[] field : fields) {
      for (int l = 0; l <= maxDegree; l++) {
        field[2 * l + 1] = 0;
      }
    }
    return fields;
  }

  /**
   * A vector's eastward or northward values, weighted so that sums over the points are integrals.
   */
  double[] weighComponent(double[] values, Team team) {
    double[] weighted = new double[values.length];
    if (meridians == null) {
      for (int ring = 0; ring < rings.count(); ring++) {
        double area = pointArea(ring);
        for (int j = rings.start(ring); j < rings.start(ring + 1); j++) {
          weighted[j] = area * values[j];
        }
      }
      return weighted;
    }
    try (Scratch scratch = Scratch.open()) {
      Spectrum spectrum = spectra(1, scratch)[0];
      fourier.adjoint(
          values, ring -> pointArea(ring) / rings.length(ring), allOrders, spectrum, team);
      meridians.weigh(spectrum, maxDegree, 1, team);
      fourier.synthesise(spectrum, allOrders, weighted, team);
    }
    return weighted;
  }
}
