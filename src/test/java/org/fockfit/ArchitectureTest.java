package org.fockfit;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import org.junit.jupiter.api.Test;

/** Keeps the layers apart. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.fockfit");

  private static void confine(String[] libraries, String... users) {
    ArchRuleDefinition.noClasses()
        .that()
        .resideOutsideOfPackages(users)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(libraries)
        .check(CLASSES);
  }

  @Test
  void onlyCommandsAndHostsKnowImageJ() {
    confine(
        new String[] {"ij..", "org.scijava..", "net.imagej.."},
        "org.fockfit.command..",
        "org.fockfit.host..");
  }

  @Test
  void onlyChartsKnowJFreeChart() {
    confine(new String[] {"org.jfree.."}, "org.fockfit.chart..");
  }

  @Test
  void packagesHaveNoCycles() {
    SlicesRuleDefinition.slices().matching("org.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
