package dev.gyre.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The direction of dependencies. It is tested here because this module sees all that ship. */
class ArchitectureTest {
  private static final JavaClasses GYRE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("dev.gyre");

  private static final String CORE_API = "run graph matrix spectrum walks blockmodel cluster";

  @ParameterizedTest(name = "{0} uses only: {1}")
  @CsvSource({
    "run, ''",
    "parallel, ''",
    "columns, ''",
    "linalg, run parallel",
    "graph, run parallel",
    "flow, graph",
    "matrix, graph",
    "kmeans, parallel",
    "operator, run parallel linalg graph matrix",
    "embedding, run parallel linalg graph covariates matrix kmeans operator",
    "spectrum, run parallel linalg graph matrix operator embedding",
    "walks, run parallel graph matrix",
    "blockmodel, run parallel linalg graph matrix",
    "covariates, parallel graph",
    "model, graph covariates",
    "propagation, parallel covariates model",
    "search, parallel graph covariates model",
    "levels, parallel covariates model search",
    "starts, run parallel linalg graph matrix operator embedding covariates model",
    "consensus, model",
    "auto, run parallel graph covariates model starts search propagation consensus",
    "cluster, columns run parallel linalg graph flow matrix operator embedding spectrum blockmodel covariates model propagation search levels consensus auto",
    "io, columns " + CORE_API,
    "report, " + CORE_API,
    "experiments, report " + CORE_API,
    "cli, io report experiments " + CORE_API
  })
  void aPackageUsesOnlyThoseBelowIt(String name, String below) {
    var allowed = Stream.concat(Stream.of(name), Arrays.stream(below.split(" "))).toList();
    assertThat(GYRE.stream().map(ArchitectureTest::part)).contains(name);
    var strays =
        GYRE.stream()
            .filter(type -> part(type).equals(name))
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> use.getTargetClass().getPackageName().startsWith("dev.gyre."))
            .filter(use -> !allowed.contains(part(use.getTargetClass())));
    assertThat(strays).isEmpty();
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.gyre.(*)..").should().beFreeOfCycles().check(GYRE);
    slices().matching("dev.gyre.cli.(*)").should().beFreeOfCycles().check(GYRE);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(GYRE.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.endsWith("-info"))
        .doesNotHaveDuplicates();
  }

  @Test
  void theLibraryNeverPrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.gyre.cli..")
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(GYRE);
  }

  @Test
  void onlyTheCommandLineKnowsPicocli() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.gyre.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(GYRE);
  }

  /** Returns the package directly under dev.gyre that holds a class. */
  private static String part(JavaClass type) {
    return type.getPackageName().replaceFirst("^dev\\.gyre\\.?(\\w*).*", "$1");
  }
}
