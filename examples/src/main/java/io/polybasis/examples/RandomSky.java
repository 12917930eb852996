package io.polybasis.examples;

import io.polybasis.transforms.sphere.Convention;
import io.polybasis.transforms.sphere.Harmonics;
import io.polybasis.transforms.sphere.SphereGrid;
import io.polybasis.transforms.sphere.SpherePlan;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;

/**
 * Draws a Gaussian random field with a given power spectrum, smooths it with a Gaussian beam, and
 * writes its map to the PNG file that the argument names, or to target/sky.png.
 */
public final class RandomSky {
  private static final int DEGREE = 191;
  private static final int HEIGHT = 320;

  /** The beam's standard deviation, in radians. */
  private static final double BEAM = Math.toRadians(1);

  private RandomSky() {}

  private static double spectrum(int l) {
    return l < 2 ? 0 : 1 / (l * (l + 1.0));
  }

  public static void main(String[] args) throws IOException {
    Random random = new Random(1);
    Harmonics.Builder builder = Harmonics.builder(Convention.ORTHONORMAL, DEGREE);
    for (int l = 0; l <= DEGREE; l++) {
      builder.set(l, 0, Math.sqrt(spectrum(l)) * random.nextGaussian(), 0);
      // The real and imaginary parts share the variance.
      double deviation = Math.sqrt(spectrum(l) / 2);
      for (int m = 1; m <= l; m++) {
        builder.set(l, m, deviation * random.nextGaussian(), deviation * random.nextGaussian());
      }
    }
    Harmonics sky = builder.build().scaled(l -> Math.exp(-l * (l + 1) * BEAM * BEAM / 2));

    SpherePlan plan = SpherePlan.of(DEGREE, SphereGrid.cellCentred(HEIGHT, 2 * HEIGHT));
    double[] map = plan.toValues(sky);

    double power = sky.powerSpectrum()[100];
    double measured = plan.toCoefficients(map).powerSpectrum()[100];
    System.out.printf(
        "The map's power at l = 100 is %.3e, error %.1e%n",
        measured, Math.abs(measured / power - 1));

    Path file = Path.of(args.length > 0 ? args[0] : "target/sky.png").toAbsolutePath();
    Files.createDirectories(file.getParent());
    ImageIO.write(image(map), "png", file.toFile());
  }

  /** Red above zero and blue below, with a pixel for each point. */
  private static BufferedImage image(double[] map) {
    double largest = Arrays.stream(map).map(Math::abs).max().orElseThrow();
    BufferedImage image = new BufferedImage(2 * HEIGHT, HEIGHT, BufferedImage.TYPE_INT_RGB);
    for (int k = 0; k < map.length; k++) {
      float strength = (float) (Math.abs(map[k]) / largest);
      image.setRGB(
          k % (2 * HEIGHT),
          k / (2 * HEIGHT),
          Color.HSBtoRGB(map[k] > 0 ? 0.02f : 0.6f, strength, 1 - strength * strength / 2));
    }
    return image;
  }
}
