package io.polybasis.transforms;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.polybasis.transforms.internal.family.Family;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The shape of the code, as docs/algorithms.md gives it. */
class ArchitectureTest {
  private static final String INTERNAL = "io.polybasis.transforms.internal";

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.polybasis.transforms");

  @Test
  void packagesFormNoCycles() {
    slices().matching("io.polybasis.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  /** From the top down, as docs/algorithms.md lists them. A name covers its subpackages. */
  private static final List<Set<String>> LAYERS =
      List.of(
          Set.of(""),
          Set.of(
              "product",
              "roots",
              "calculus",
              "fit",
              "approximate",
              "project",
              "measure",
              "harmonics"),
          Set.of("evaluate", "rule"),
          Set.of("series"),
          Set.of("plan", "route", "recurrence", "operator"),
          Set.of("family"),
          Set.of("engine", "fft", "run", "batch"),
          Set.of("kernel", "math", "precision", "work"));

  /** The package's name under {@code internal}, which is empty for the API. */
  private static String name(JavaClass type) {
    String name = type.getPackageName();
    return name.startsWith(INTERNAL) ? name.substring(INTERNAL.length() + 1).split("\\.")[0] : "";
  }

  private static int layer(JavaClass type) {
    return IntStream.range(0, LAYERS.size())
        .filter(k -> LAYERS.get(k).contains(name(type)))
        .findAny()
        .orElseThrow(() -> new AssertionError(type + " is in no layer"));
  }

  private static void assertNoDependency(BiPredicate<JavaClass, JavaClass> forbidden) {
    assertEquals(
        List.of(),
        CLASSES.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(
                use -> use.getTargetClass().getPackageName().startsWith("io.polybasis.transforms"))
            .filter(use -> forbidden.test(use.getOriginClass(), use.getTargetClass()))
            .map(Dependency::getDescription)
            .toList());
  }

  @Test
  void noLayerUsesOneAboveIt() {
    assertNoDependency((user, used) -> layer(user) > layer(used));
  }

  @Test
  void familiesAndRoutesKnowNoEngine() {
    assertNoDependency(
        (user, used) ->
            Set.of("family", "route").contains(name(user))
                && Set.of("engine", "plan").contains(name(used)));
  }

  @Test
  void nothingAsksWhichClassAFamilyIs() {
    assertEquals(
        List.of(),
        CLASSES.get(Family.class).getAllSubclasses().stream()
            .flatMap(family -> family.getInstanceofChecksWithTypeOfSelf().stream())
            .filter(check -> !check.getOwner().getName().equals("equals"))
            .toList());
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    for (JavaClass type : CLASSES) {
      Path info =
          Path.of("src/main/java", type.getPackageName().split("\\.")).resolve("package-info.java");
      assertTrue(Files.exists(info), info::toString);
    }
  }

  @Test
  void noSignatureTakesOverSevenParameters() {
    assertEquals(
        List.of(),
        CLASSES.stream()
            .flatMap(type -> type.getCodeUnits().stream())
            .filter(unit -> unit.getRawParameterTypes().size() > 7)
            .map(JavaCodeUnit::getName)
            .sorted()
            .toList());
  }
}
