package nojunk;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("nojunk");

  private static final Map<String, List<String>> MAY_USE =
      Map.ofEntries(
          Map.entry("build", List.of()),
          Map.entry("logic", List.of()),
          Map.entry("types", List.of("logic")),
          Map.entry("syntax", List.of("logic", "types")),
          Map.entry("smt", List.of()),
          Map.entry("hooks", List.of("logic", "smt")),
          Map.entry("translate", List.of("logic", "smt", "hooks")),
          Map.entry("probe", List.of("logic", "translate")),
          Map.entry("prove", List.of("logic", "translate")),
          Map.entry("solver", List.of("smt")),
          Map.entry("model", List.of("logic", "smt", "hooks", "solver")),
          Map.entry(
              "check",
              List.of(
                  "logic",
                  "types",
                  "syntax",
                  "smt",
                  "translate",
                  "solver",
                  "model",
                  "probe",
                  "prove")),
          Map.entry("report", List.of("check", "logic")),
          Map.entry("batch", List.of("check", "report", "solver", "syntax")),
          Map.entry("cli", List.of("batch", "check", "report", "logic", "types", "syntax", "smt")));

  @Test
  void dataFlowsOneWay() {
    LayeredArchitecture layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String layer : MAY_USE.keySet()) {
      layers = layers.layer(layer).definedBy("nojunk." + layer + "..");
    }
    for (Map.Entry<String, List<String>> entry : MAY_USE.entrySet()) {
      var layer = layers.whereLayer(entry.getKey());
      layers =
          entry.getValue().isEmpty()
              ? layer.mayNotAccessAnyLayer()
              : layer.mayOnlyAccessLayers(entry.getValue().toArray(String[]::new));
    }
    layers.ensureAllClassesAreContainedInArchitecture().check(PRODUCT);
  }

  @Test
  void onlyTheSolverPackageUsesASolver() {
    noClasses()
        .that()
        .resideOutsideOfPackage("nojunk.solver..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.microsoft.z3..", "io.github.cvc5..")
        .check(PRODUCT);
  }

  @Test
  void thePublicApiExposesNoInternalType() {
    List<String> exposed =
        PRODUCT.stream()
            .filter(type -> type.getPackageName().equals("nojunk.check") && isPublic(type))
            .flatMap(type -> type.getCodeUnits().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream())
            .map(JavaClass::getPackageName)
            .filter(name -> name.startsWith("nojunk"))
            .distinct()
            .toList();
    assertThat(exposed).containsExactly("nojunk.check");
  }

  private static boolean isPublic(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isPublic).orElse(true);
  }
}
