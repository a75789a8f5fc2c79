package dev.soapfilm;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayeringTest {
    /** Each package may use only those before it. The empty name is the library's entry point. */
    private static final List<String> LAYERS = Stream.of(
                    "geometry",
                    "chebyshev",
                    "solver",
                    "exact",
                    "",
                    "paper",
                    "mesh",
                    "scene",
                    "figure",
                    "raster",
                    "io",
                    "app",
                    "cli")
            .map(name -> name.isEmpty() ? "dev.soapfilm" : "dev.soapfilm." + name + "..")
            .toList();

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.soapfilm");

    @Test
    void everyClassIsInALayer() {
        classes().should().resideInAnyPackage(LAYERS.toArray(String[]::new)).check(SOURCE);
    }

    @Test
    void packagesUseOnlyThoseBeforeThem() {
        for (int split = 1; split < LAYERS.size(); split++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(LAYERS.subList(0, split).toArray(String[]::new))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(LAYERS.subList(split, LAYERS.size()).toArray(String[]::new))
                    .check(SOURCE);
        }
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.soapfilm.app..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.fxyz3d..", "atlantafx..")
                .check(SOURCE);
    }
}
