package io.polybasis.transforms.sphere;

/**
 * What the pair of numbers for a degree l and an order m ≥ 0 means. Below, P is the associated
 * Legendre function of cos θ without the Condon–Shortley phase (−1)ᵐ, in each convention's scale.
 */
public enum Convention {
  /**
   * The real and imaginary parts of a in Σ a (−1)ᵐ P e^(imφ), where each term's function has ∫|Y|²
   * = 1 over the sphere. The terms of −m are the conjugates of those of m. As in healpy, ducc and
   * SciPy.
   */
  ORTHONORMAL,

  /**
   * The real and imaginary parts of a in Σ a P e^(imφ), where ½∫P² dμ = 1 over [−1, 1]. The terms
   * of −m are the conjugates of those of m, and the first coefficient is the mean. As in GRIB
   * files.
   */
  ECMWF,

  /**
   * C and S in Σ (C cos mφ + S sin mφ) P, where P cos mφ has a mean square of 1. As in EGM2008, and
   * by default in SHTOOLS.
   */
  GEODESY,

  /** The same with a mean square of 1/(2l + 1): Schmidt's semi-normalisation, as in the IGRF. */
  SCHMIDT;

  /** What turns the first number of a pair into the orthonormal real part. */
  double factor(int l, int m) {
    if (this == ORTHONORMAL) {
      return 1;
    }
    double square = (this == ECMWF || m == 0 ? 4 : 2) * Math.PI / (this == SCHMIDT ? 2 * l + 1 : 1);
    return m % 2 == 0 ? Math.sqrt(square) : -Math.sqrt(square);
  }

  /** The second number's factor over the first's. */
  int secondSign() {
    return this == GEODESY || this == SCHMIDT ? -1 : 1;
  }
}
