package dev.soapfilm;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.app.model.Framing;
import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class LayeringTest {
    /** Each package may use only those before it. The empty name is the library's entry point. */
    private static final List<String> LAYERS = Stream.of(
                    "numerics",
                    "geometry",
                    "solver",
                    "text",
                    "mesh",
                    "wire",
                    "colour",
                    "film",
                    "solve",
                    "",
                    "scene",
                    "analysis",
                    "figure",
                    "io",
                    "app",
                    "cli")
            .map(name -> name.isEmpty() ? "dev.soapfilm" : "dev.soapfilm." + name + "..")
            .toList();

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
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
    void whatShowsAFilmKnowsNoSolverAndNoQuadrilateral() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.soapfilm.mesh..", "dev.soapfilm.film..", "dev.soapfilm.figure..")
                .and()
                .resideOutsideOfPackage("dev.soapfilm.figure.picture..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAnyPackage("dev.soapfilm", "dev.soapfilm.solve..")
                        .or(JavaClass.Predicates.belongToAnyOf(
                                Quadrilateral.class, Surface.class, MongeChart.class, Boundary.class, Analysis.class)))
                .check(SOURCE);
    }

    /** Framing can grow periodic copies, so the window leaves it to the one class that does so in the background. */
    @Test
    void theWindowFramesScenesInOnePlace() {
        for (String method : List.of("fitted", "facing", "keptInView")) {
            noClasses()
                    .that()
                    .resideInAPackage("dev.soapfilm.app..")
                    .and()
                    .doNotBelongToAnyOf(Framing.class)
                    .should()
                    .callMethod(FilmScene.class, method)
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
