package io.polybasis.transforms.internal.kernel;

/** The sums of the sphere's Legendre stage, on a multiple of four vectors that lie end to end. */
public interface SphereKernels {
  SphereKernels CHOSEN = Kernels.CHOSEN.sphere();

  /** sums[v·lanes + r] = Σₖ c[v·steps + k] pₖ(yᵣ). */
  void synthesise(RingPolynomials p, double[] c, double[] sums, int vectors);

  /** c[v·steps + k] = Σᵣ values[v·lanes + r] pₖ(yᵣ). */
  void analyse(RingPolynomials p, double[] values, double[] c, int vectors);
}
