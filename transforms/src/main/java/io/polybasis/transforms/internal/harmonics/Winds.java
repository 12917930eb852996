package io.polybasis.transforms.internal.harmonics;

import io.polybasis.transforms.internal.fft.Phases;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;

/**
 * Tangent vector fields r × ∇ψ + ∇χ, as their eastward and northward values.
 *
 * <p>The Cartesian components of r × ∇ψ are scalar fields of ψ's own degree, whose coefficients
 * come from the ladder operators of angular momentum. So three scalar transforms give it, with no
 * division by sin θ and no special case at a pole. A gradient is the same, turned by a right angle.
 */
public final class Winds implements Synthesis {
  private final SphereTransform scalars;
  private final Rings rings;
  private final int maxDegree;
  private final IteratedFit leastSquares;

  public Winds(SphereTransform scalars) {
    this.scalars = scalars;
    rings = scalars.rings;
    maxDegree = scalars.maxDegree;
    leastSquares = new IteratedFit(this, rings, maxDegree);
  }

  public double[][] gradient(double[] field, Team team) {
    double[][] turned = curl(field, team);
    return new double[][] {turned[1], negated(turned[0])};
  }

  public double[][] fromCurlAndDivergence(double[] vorticity, double[] divergence, Team team) {
    return toValues(new double[][] {times(vorticity, -1, -1), times(divergence, -1, -1)}, team);
  }

  public double[] vorticity(double[][] wind, Team team) {
    return times(
        rings.isExactTo(maxDegree) ? integrateCurl(wind, team) : leastSquares.fit(wind, team)[0],
        -1,
        1);
  }

  /** The vorticity of the wind turned to the left. */
  public double[] divergence(double[][] wind, Team team) {
    return vorticity(turnedLeft(wind), team);
  }

  private static double[][] turnedLeft(double[][] wind) {
    return new double[][] {negated(wind[1]), wind[0]};
  }

  private static double[] negated(double[] values) {
    double[] negated = new double[values.length];
    Arrays.setAll(negated, k -> -values[k]);
    return negated;
  }

  /** Times sign·√(l(l + 1)) to a power. The mean becomes 0. */
  private double[] times(double[] field, int sign, int power) {
    return Packing.scaled(
        field, maxDegree, l -> l == 0 ? 0 : sign * Math.pow(l * (l + 1.0), power / 2.0));
  }

  /** From the coefficients of ψ and χ times √(l(l + 1)), for which this map is orthonormal. */
  @Override
  public double[][] toValues(double[][] potentials, Team team) {
    double[][] wind = curl(times(potentials[0], 1, -1), team);
    double[][] divergent = gradient(times(potentials[1], 1, -1), team);
    for (int part = 0; part < 2; part++) {
      for (int k = 0; k < rings.size(); k++) {
        wind[part][k] += divergent[part][k];
      }
    }
    return wind;
  }

  @Override
  public double[][] integrate(double[][] wind, Team team) {
    return new double[][] {integrateCurl(wind, team), integrateCurl(turnedLeft(wind), team)};
  }

  /** r × ∇ψ. */
  private double[][] curl(double[] psi, Team team) {
    double[][] components = new double[3][psi.length];
    for (int axis = 0; axis < 3; axis++) {
      addRotation(axis, psi, components[axis]);
    }
    double[][] xyz = scalars.toValues(components, team);
    forEachPoint(
        (k, cosPhi, sinPhi, cosTheta, sinTheta) -> {
          double outward = cosPhi * xyz[0][k] + sinPhi * xyz[1][k];
          xyz[0][k] = cosPhi * xyz[1][k] - sinPhi * xyz[0][k];
          xyz[1][k] = sinTheta * xyz[2][k] - cosTheta * outward;
        });
    return Arrays.copyOf(xyz, 2);
  }

  /** Its adjoint under the quadrature, over √(l(l + 1)). */
  private double[] integrateCurl(double[][] wind, Team team) {
    double[][] xyz = {
      scalars.weighComponent(wind[0], team),
      scalars.weighComponent(wind[1], team),
      new double[rings.size()]
    };
    forEachPoint(
        (k, cosPhi, sinPhi, cosTheta, sinTheta) -> {
          double east = xyz[0][k];
          double north = xyz[1][k];
          xyz[0][k] = -sinPhi * east - cosTheta * cosPhi * north;
          xyz[1][k] = cosPhi * east - cosTheta * sinPhi * north;
          xyz[2][k] = sinTheta * north;
        });
    double[][] components = scalars.adjoint(xyz, team);
    double[] sum = new double[components[0].length];
    for (int axis = 0; axis < 3; axis++) {
      addRotation(axis, components[axis], sum);
    }
    // Each rotation is minus its own adjoint.
    return times(sum, -1, -1);
  }

  private interface AtPoint {
    void run(int index, double cosPhi, double sinPhi, double cosTheta, double sinTheta);
  }

  private void forEachPoint(AtPoint body) {
    Phases halfSteps = null;
    for (int ring = 0; ring < rings.count(); ring++) {
      int n = rings.length(ring);
      if (halfSteps == null || halfSteps.cos.length != 2 * n) {
        halfSteps = new Phases(2 * n, j -> j, 2L * n);
      }
      double cosTheta = rings.cosine(ring);
      double sinTheta = rings.sine(ring);
      for (int k = rings.start(ring), j = rings.halfSteps(ring); j < 2 * n; k++, j += 2) {
        body.run(k, halfSteps.cos[j], halfSteps.sin[j], cosTheta, sinTheta);
      }
    }
  }

  /** Adds the coefficients of component x, y or z of r × ∇f, a rotation about that axis. */
  private void addRotation(int axis, double[] f, double[] sum) {
    for (int m = 0, at = 0; m <= maxDegree; m++) {
      for (int l = m; l <= maxDegree; l++, at += 2) {
        if (axis == 2) {
          sum[at] -= m * f[at + 1];
          sum[at + 1] += m * f[at];
        } else if (l > 0) {
          // Order −1 is minus the conjugate of order 1.
          int lower = Packing.index(maxDegree, l, Math.abs(m - 1));
          int upper = Packing.index(maxDegree, l, Math.min(l, m + 1));
          double raising = Math.sqrt((l + m) * (l - m + 1.0)) / 2;
          double lowering = Math.sqrt((l - m) * (l + m + 1.0)) / 2;
          double raisedRe = (m == 0 ? -raising : raising) * f[lower];
          double raisedIm = raising * f[lower + 1];
          sum[at] +=
              axis == 0 ? -raisedIm - lowering * f[upper + 1] : raisedRe - lowering * f[upper];
          sum[at + 1] +=
              axis == 0 ? raisedRe + lowering * f[upper] : raisedIm - lowering * f[upper + 1];
        }
      }
    }
  }
}
