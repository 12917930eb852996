package compatibility;

import io.polybasis.hankel.HankelLra;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * Prints a digest of the coordinates that each of several covariance estimators asks for. Users
 * collect data at those coordinates, so a new version that asked for others could not read it.
 * .ci/compatibility compares this output with the release's.
 */
public final class Coordinates {
  private static final long[] SIZES = {1, 2, 7, 33, 100, 1000, 1L << 20, 1L << 40, 1L << 50};
  private static final long[] SEEDS = {0, 1, -7, Long.MAX_VALUE};
  private static final double[] TOLERANCES = {0.5, 1e-6, 1e-15};

  private Coordinates() {}

  public static void main(String[] args) throws NoSuchAlgorithmException {
    for (long n : SIZES) {
      for (double tolerance : TOLERANCES) {
        HankelLra settings = HankelLra.withTolerance(tolerance);
        print(n, tolerance, "default", settings);
        for (long seed : SEEDS) {
          print(n, tolerance, Long.toString(seed), settings.seed(seed));
        }
      }
    }
  }

  private static void print(long n, double tolerance, String seed, HankelLra settings)
      throws NoSuchAlgorithmException {
    long[] coordinates = settings.covariance(n).coordinates();
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * coordinates.length);
    bytes.asLongBuffer().put(coordinates);
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(bytes.array());
    System.out.printf(
        "n %d, tolerance %s, seed %s: %d coordinates, %s%n",
        n, tolerance, seed, coordinates.length, HexFormat.of().formatHex(digest));
  }
}
