package dev.soapfilm.figure.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.View;
import dev.soapfilm.scene.camera.Camera;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.SolverChoice;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What each frame of a motion holds, before it is drawn. */
class AnimationFramesTest {
    private static final PictureSettings SMALL = new PictureSettings(350, 280, Background.WHITE, false);
    private static final FilmScene SCENE = FilmScene.DEFAULT.withSolver(SolverChoice.DEFAULT.withN(6));

    private static List<Layout> frames(FilmScene scene, Motion motion, int count) {
        Animation animation = new Animation(
                Analysis.solve(scene), scene, SMALL, new AnimationSettings(motion, count / 2.0, 2), () -> {});
        assertThat(animation.settings().frames()).isEqualTo(count);
        return IntStream.range(0, count)
                .mapToObj(k -> animation.frame(k).layout())
                .toList();
    }

    private static List<String> notes(List<Layout> frames) {
        return frames.stream()
                .map(frame -> String.join("; ", frame.figure().notes()))
                .toList();
    }

    private static Camera camera(Layout layout) {
        return layout.cells().get(0).projection().camera();
    }

    @Test
    void aTurntableGoesRoundInEqualStepsAndKeepsTheWireInView() {
        List<Layout> frames = frames(SCENE, Motion.TURNTABLE, 8);
        for (int k = 0; k < 8; k++) {
            Layout frame = frames.get(k);
            assertThat(Math.IEEEremainder(
                            camera(frame).azimuth() - SCENE.camera().azimuth() - 45 * k, 360))
                    .isCloseTo(0, within(1e-9));
            assertThat(SCENE.extent())
                    .allMatch(point -> frame.cells().get(0).projection().showsClearly(point, 0));
            assertThat(camera(frame).radius()).isLessThan(1.3 * SCENE.camera().radius());
            assertThat(frame.unit()).isEqualTo(0.5);
            assertThat(frame.caption()).isEmpty();
        }
    }

    @Test
    void aTurntableKeepsAViewThatWasZoomedOrPanned() {
        Camera own = SCENE.camera();
        for (Camera chosen : List.of(
                own.aimedAt(own.target(), own.radius() / 2),
                own.aimedAt(own.target().plus(0.5, Vec3.Z), own.radius()))) {
            assertThat(camera(frames(SCENE.withCamera(chosen), Motion.TURNTABLE, 2)
                            .get(0)))
                    .isEqualTo(chosen);
        }
    }

    @Test
    void aMorphEasesFromTheSaddleToTheFilmOnOneScale() {
        List<Layout> frames = frames(SCENE.withDisplay(display -> display.view = View.DIFFERENCE), Motion.MORPH, 4);
        // (1 - cos(π (1/3 - 0.08) / 0.84)) / 2 = 0.208
        assertThat(notes(frames))
                .containsExactly(
                        "0% of the way from saddle to film",
                        "20.8% of the way from saddle to film", "79.2% of the way from saddle to film", "");
        assertThat(frames.stream()
                        .map(frame -> frame.figure().panels().get(0).scale())
                        .distinct())
                .singleElement()
                .satisfies(scale -> assertThat(scale.high()).isBetween(0.01, 0.02));
    }

    @Test
    void aReplayShowsEachStepAndEndsOnTheResult() {
        int steps = Analysis.solve(SCENE).solution().iterations();
        assertThat(notes(frames(SCENE, Motion.STEPS, steps + 1)))
                .isEqualTo(IntStream.rangeClosed(0, steps)
                        .mapToObj(k -> k == steps ? "" : "Step " + k + " of " + steps)
                        .toList());
    }

    @Test
    void aBendGoesToTheScenesAngleOverOneFloor() {
        List<Layout> frames = frames(SCENE.withDisplay(display -> display.bend = 60), Motion.BEND, 3);
        assertThat(notes(frames)).containsExactly("Bent by 0°", "Bent by 30°", "Bent by 60°");
        assertThat(frames.stream().map(frame -> frame.figure().floor()).distinct())
                .hasSize(1);
        assertThat(frames)
                .allSatisfy(frame -> assertThat(frame.figure().wireframe().points())
                        .allMatch(point -> frame.cells().get(0).projection().showsClearly(point, 0)));
    }

    @Test
    void aMotionWithNothingToMoveIsRefused() {
        assertThatThrownBy(() ->
                        frames(SCENE.withSolver(SolverChoice.DEFAULT.withMethod(Algorithm.EXACT)), Motion.STEPS, 2))
                .hasMessageContaining("takes no steps");
        assertThatThrownBy(() ->
                        frames(Preset.TETRAHEDRON.unframed().withSolver(SolverChoice.DEFAULT.withN(4)), Motion.BEND, 2))
                .hasMessageContaining("one loop or two");
        assertThatThrownBy(() -> frames(Preset.GYROID.unframed(), Motion.MORPH, 2))
                .hasMessageContaining("no other surface");
    }
}
