package io.polybasis.bench.timing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelSettingTest {
  private static final String VECTORS = "--add-modules=jdk.incubator.vector";

  /** The columns of a made-up machine. Null stands for a JVM that does not start. */
  private static List<KernelSetting> columns(String full, String withAvx2) {
    return KernelSetting.columns(
        List.of(VECTORS, "-Xss2m"),
        flags ->
            flags.contains("-XX:UseAVX=2")
                ? Optional.ofNullable(withAvx2)
                : Optional.of(flags.contains(VECTORS) ? full : "plain kernels"));
  }

  @ParameterizedTest
  @CsvSource({
    "8 lanes, 4 lanes, no JVM flags/4 lanes/8 lanes, 4 lanes",
    "4 lanes, 4 lanes, no JVM flags/4 lanes, 4 lanes",
    "2 lanes, , no JVM flags/2 lanes, 2 lanes",
    "plain kernels, plain kernels, no JVM flags, no JVM flags",
  })
  void aColumnThatIsMissingOrEqualToAnotherIsLeftOut(
      String full, String withAvx2, String names, String typical) {
    List<KernelSetting> columns = columns(full, withAvx2);
    assertEquals(List.of(names.split("/")), columns.stream().map(KernelSetting::name).toList());
    assertEquals(typical, KernelSetting.typical(columns).name());
  }

  @Test
  void theUsersOtherFlagsReachEveryColumn() {
    List<KernelSetting> columns = columns("8 lanes", "4 lanes");
    assertEquals(List.of("-Xss2m"), KernelSetting.called("none", columns).flags());
    assertEquals(List.of("-Xss2m", VECTORS), KernelSetting.called("full", columns).flags());
  }

  @Test
  void aSettingThatTheMachineLacksIsRefused() {
    List<KernelSetting> columns = columns("2 lanes", null);
    assertThrows(IllegalArgumentException.class, () -> KernelSetting.called("four", columns));
  }

  @Test
  void theProbeReadsTheWidthFromAPlansDescription() {
    Optional<String> kernels = KernelProbe.with(List.of(VECTORS, "-Dpolybasis.kernels=vector"));
    assertEquals(Optional.of(true), kernels.map(name -> name.endsWith(" lanes")));
  }
}
