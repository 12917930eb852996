package io.polybasis.transforms;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The shape of the code, as the packages' own descriptions give it. */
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

  @Test
  void noInternalClassUsesTheApi() {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.polybasis.transforms")
        .check(CLASSES);
  }

  @Test
  void enginesAndFamiliesKnowNothingOfEachOther() {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + ".engine..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(INTERNAL + ".route")
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + ".route")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(INTERNAL + ".engine..", INTERNAL + ".plan")
        .check(CLASSES);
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
