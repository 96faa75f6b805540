package dev.kleene.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** The engine's packages, in the order of the table in docs/architecture.md. */
  private static final List<String> STAGES = stages();

  private static final String CLI = "dev.kleene.cli";

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.kleene");

  private static final String RELOCATED_ASM = "dev.kleene.internal.asm";

  private static List<String> stages() {
    try {
      return Files.readAllLines(Example.ROOT.resolve("docs/architecture.md")).stream()
          .filter(line -> line.startsWith("| `dev.kleene"))
          .map(line -> line.split("`", -1)[1])
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void everyPackageOfTheEngineIsAStage() {
    assertEquals(
        Set.copyOf(STAGES),
        CLASSES.stream()
            .map(JavaClass::getPackageName)
            .filter(name -> !name.startsWith(CLI) && !name.equals(RELOCATED_ASM))
            .collect(Collectors.toSet()));
  }

  @Test
  void aStageDependsOnlyOnEarlierOnes() {
    for (int i = 1; i < STAGES.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(STAGES.subList(0, i).toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(STAGES.get(i))
          .check(CLASSES);
    }
  }

  @Test
  void theEnginePrintsNothingAndNeverCallsTheJdksMatcher() {
    noClasses()
        .that()
        .resideOutsideOfPackage(CLI + "..")
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .accessClassesThat()
        .belongToAnyOf(java.util.regex.Matcher.class)
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackages(CLI + "..", RELOCATED_ASM)
        .and()
        .doNotHaveSimpleName("JdkPatterns")
        .should()
        .accessClassesThat()
        .belongToAnyOf(java.util.regex.Pattern.class)
        .check(CLASSES);
  }

  @Test
  void theCommandsUseOnlyTheExportedPackages() {
    noClasses()
        .that()
        .resideInAPackage(CLI + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.kleene.internal..")
        .check(CLASSES);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("dev.kleene.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
