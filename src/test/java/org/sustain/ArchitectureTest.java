package org.sustain;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  private static final List<List<String>> ROWS =
      List.of(
          List.of("ui", "cli", "api"),
          List.of("export"),
          List.of("charts", "storage"),
          List.of("lessons", "importing"),
          List.of("reports"),
          List.of("planning", "editing", "plot", "tables", "json"),
          List.of("logbook"),
          List.of("project"),
          List.of("strategy"),
          List.of("triggers", "scheduling", "acquisition", "fitting", "simulation", "operations"),
          List.of("reliability", "sampling", "progress"),
          List.of("text"));

  @Test
  void aPackageUsesOnlyThoseInRowsBelowIt() {
    List<String> notBelow = new ArrayList<>();
    for (List<String> row : ROWS) {
      notBelow.addAll(row);
      for (String name : row) {
        String[] forbidden =
            notBelow.stream()
                .filter(other -> !other.equals(name))
                .map(ArchitectureTest::path)
                .toArray(String[]::new);
        noClasses()
            .that()
            .resideInAPackage(path(name))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(forbidden)
            .allowEmptyShould(true)
            .check(PRODUCT);
      }
    }
  }

  @Test
  void everyPackageHasARowAndIsNullMarked() {
    assertThat(PRODUCT.getPackage("org.sustain").getSubpackages())
        .allMatch(found -> ROWS.stream().anyMatch(row -> row.contains(found.getRelativeName())));
    assertThat(PRODUCT).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
  }

  @Test
  void thereAreNoCycles() {
    slices().matching("org.sustain.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void javaFxStaysInTheUi() {
    noClasses()
        .that()
        .resideOutsideOfPackage(path("ui"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(PRODUCT);
  }

  @Test
  void viewModelsNeedNoToolkit() {
    noClasses()
        .that()
        .haveNameMatching(".*ViewModel(\\$.*)?")
        .or()
        .resideInAnyPackage(path("ui.session"), path("ui.editing"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "javafx.scene..",
            "javafx.stage..",
            "javafx.application..",
            "javafx.animation..",
            "org.controlsfx..",
            path("ui.controls"))
        .check(PRODUCT);
  }

  @Test
  void plotAndTablesKnowNoDomain() {
    noClasses()
        .that()
        .resideInAnyPackage(path("plot"), path("tables"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            path("project"),
            path("triggers"),
            path("scheduling"),
            path("acquisition"),
            path("reliability"),
            "java.awt..")
        .check(PRODUCT);
  }

  @Test
  void nothingUsesTheNetwork() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.net\\.(http\\..*|.*Socket.*|.*Connection|InetAddress)|java\\.nio\\.channels\\..*Socket.*")
        .check(PRODUCT);
  }

  /** A constructor kept for compatibility would silently reset the components added since. */
  @Test
  void productCodeBuildsTheDocumentsRecordsWithAllTheirComponents() {
    List<String> older =
        PRODUCT.stream()
            .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
            .filter(
                call ->
                    call.getName().equals("<init>")
                        && call.getTargetOwner().isRecord()
                        && call.getTargetOwner().getPackageName().equals("org.sustain.project"))
            .filter(
                call ->
                    !(call.getOrigin().isConstructor()
                        && call.getOriginOwner().equals(call.getTargetOwner())))
            .filter(
                call ->
                    call.getTarget().getRawParameterTypes().size()
                        != call.getTargetOwner().reflect().getRecordComponents().length)
            .map(call -> call.getDescription())
            .toList();

    assertThat(older).isEmpty();
  }

  private static String path(String name) {
    return "org.sustain." + name + "..";
  }
}
