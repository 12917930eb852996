package io.polybasis.hankel;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The shape of the module, as each package-info gives it. */
class ArchitectureTest {
  private static final String API = "io.polybasis.hankel";
  private static final String INTERNAL = API + ".internal";

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(API);

  @Test
  void packagesFormNoCycles() {
    slices().matching("io.polybasis.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void eachPackageUsesOnlyWhatItSaysItMay() {
    var layers =
        Architectures.layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .ensureAllClassesAreContainedInArchitecture()
            .layer("api")
            .definedBy(API)
            .layer("internal")
            .definedBy(INTERNAL);
    for (String name :
        List.of("sample", "fit", "compress", "check", "modes", "relative", "model", "linalg")) {
      layers = layers.layer(name).definedBy(INTERNAL + "." + name);
    }
    for (String step : List.of("fit", "compress", "check")) {
      layers = layers.whereLayer(step).mayOnlyAccessLayers("sample", "model", "linalg");
    }
    layers
        .whereLayer("internal")
        .mayOnlyAccessLayers("sample", "fit", "compress", "check", "modes", "model")
        .whereLayer("modes")
        .mayOnlyAccessLayers("compress", "sample", "model", "linalg")
        .whereLayer("sample")
        .mayOnlyAccessLayers("model", "linalg")
        .whereLayer("relative")
        .mayOnlyAccessLayers("model", "linalg")
        .whereLayer("model")
        .mayOnlyAccessLayers("linalg")
        .whereLayer("linalg")
        .mayNotAccessAnyLayer()
        .check(CLASSES);
  }

  @Test
  void onlyTheApiIsExported() throws IOException {
    byte[] moduleInfo = Files.readAllBytes(Path.of("target/classes/module-info.class"));
    assertEquals(
        List.of(API),
        ModuleDescriptor.read(ByteBuffer.wrap(moduleInfo)).exports().stream()
            .map(ModuleDescriptor.Exports::source)
            .toList());
  }

  @Test
  void everyPackageHasAPackageInfo() {
    for (var type : CLASSES) {
      assertTrue(type.getPackage().tryGetPackageInfo().isPresent(), type.getPackageName());
    }
  }

  @Test
  void noSignatureTakesOverSevenParameters() {
    CLASSES.stream()
        .flatMap(type -> type.getCodeUnits().stream())
        .forEach(unit -> assertTrue(unit.getRawParameterTypes().size() <= 7, unit::getFullName));
  }
}
