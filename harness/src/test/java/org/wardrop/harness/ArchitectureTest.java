package org.wardrop.harness;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("jmh_generated"))
            .importPackages("org.wardrop.harness");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.wardrop.harness.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void aReportNeedsNeitherDataNorSolver() {
        noClasses()
                .that()
                .resideInAnyPackage("..harness.results", "..harness.analysis", "..harness.report")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..harness.dataset", "..harness.run", "..harness.spec", "..routing", "org.wardrop.algorithm..")
                .check(CLASSES);
    }
}
