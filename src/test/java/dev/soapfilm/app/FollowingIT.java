package dev.soapfilm.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.scene.Dial;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.solve.FilmChoice;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The film on show is followed through a drag, and Undo, Redo and a saved scene return to where it got. */
class FollowingIT extends WindowFixture {
    /** Drags the slider of h as its row does, and lets each preview arrive. */
    private FilmResult slideTo(double goal, int steps) {
        Dial height = Dial.named(driver.scene(), "h");
        Driver.run(driver.bench.model::beginGesture);
        for (int step = 1; step <= steps; step++) {
            double value = height.value() + (goal - height.value()) * step / steps;
            Driver.run(() -> driver.bench.model.change(scene -> height.at(scene, value)));
            Driver.await("the preview", () -> driver.bench
                    .solver
                    .outcome()
                    .analysis()
                    .boundary()
                    .equals(driver.bench.model.scene().boundary()));
        }
        Driver.run(driver.bench.model::endGesture);
        return driver.film();
    }

    private static int sheets(FilmResult film) {
        return film.film().topology().sheets();
    }

    private void assertReturnsTo(FilmResult reached, FilmResult before) {
        Path file = home.resolve("reached.soapfilm");
        SceneFile.save(file, driver.scene());
        Driver.run(driver.bench.model::undo);
        assertThat(driver.film()).matches(before::isSameFilm, "the film before the drag");
        Driver.run(driver.bench.model::redo);
        assertThat(driver.film()).matches(reached::isSameFilm, "the film after the drag");
        assertThat(Analysis.solve(SceneFile.open(file)).solution())
                .matches(reached::isSameFilm, "the film that was saved");
    }

    @Test
    void thePrismsLineOpensIntoATriangleAndClosesOnlyLater() {
        driver.load(Preset.PRISM.scene());
        assertThat(sheets(slideTo(0.44, 8))).isEqualTo(9);
        FilmResult open = slideTo(0.37, 4);
        assertThat(sheets(open)).isEqualTo(10);
        FilmResult stillOpen = slideTo(0.44, 4);
        assertThat(sheets(stillOpen)).isEqualTo(10);
        assertReturnsTo(stillOpen, open);
        assertThat(sheets(slideTo(0.6, 6))).isEqualTo(9);
    }

    @Test
    void aSnappedCatenoidStaysSnappedUntilItIsDippedAgain() {
        driver.load(Preset.CATENOID.scene());
        assertThat(sheets(slideTo(1.3, 4))).isEqualTo(1);
        FilmResult snapped = slideTo(1.5, 4);

        FilmResult discs = slideTo(1, 4);
        assertThat(discs.area()).isCloseTo(2 * Math.PI, within(1e-4));
        assertReturnsTo(discs, snapped);
        driver.click("dip-again");
        assertThat(driver.film().area()).isCloseTo(5.9917969758, within(1e-4));
    }

    @Test
    void discsStayDiscsWhenTheirRingsComeCloser() {
        FilmScene rings = Preset.CATENOID.scene();
        driver.load(Dial.named(rings, "h").at(rings, 1.5));
        assertThat(slideTo(1, 3).area()).isCloseTo(2 * Math.PI, within(1e-4));
    }

    @Test
    void aCatenoidWhoseCentralDiscWasPoppedStaysOneThroughADrag() {
        FilmScene rings = Preset.CATENOID.scene();
        driver.load(Dial.named(rings, "h").at(rings, 0.6));
        Driver.await("the films", () -> driver.bench.films.filmsProperty().get().found().stream()
                .anyMatch(film -> sheets(film) == 3));
        Driver.run(() -> driver.bench.films.filmsProperty().get().found().stream()
                .filter(film -> sheets(film) == 3)
                .findFirst()
                .ifPresent(driver.bench.films::show));
        assertThat(sheets(driver.film())).isEqualTo(3);
        Driver.run(() -> driver.bench.solver.act(new FilmChoice.Pop(new Vec3(0, 0, 0.3))));
        assertThat(sheets(driver.film())).isEqualTo(1);
        assertThat(slideTo(1, 4).area()).isCloseTo(5.9917969758, within(1e-6));
    }

    @Test
    void theCubesCentralFilmTurnsToLieAlongItsLongSide() {
        driver.load(Preset.CUBE.scene());
        FilmResult squat = slideTo(0.8, 5);
        assertThat(Math.abs(centralNormal(squat).z())).isGreaterThan(0.99);
        FilmResult tall = slideTo(1.3, 10);
        assertThat(Math.abs(centralNormal(tall).z())).isLessThan(0.01);
        assertReturnsTo(tall, squat);
    }

    /** The four tetrahedral points are the corners of the central film. */
    private Vec3 centralNormal(FilmResult film) {
        BaseMesh mesh = film.film().baseMesh().orElseThrow();
        List<Vec3> corners = mesh.sheets(driver.scene().boundary().network()).tetrahedralPoints().stream()
                .map(mesh.positions()::get)
                .toList();
        assertThat(corners).hasSize(4);
        return corners.get(1)
                .minus(corners.get(0))
                .cross(corners.get(2).minus(corners.get(0)))
                .unit();
    }
}
