package dev.soapfilm.app.viewport;

import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.figure.Pick;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.FilmChoice;
import dev.soapfilm.text.Digits;
import java.util.Optional;
import javafx.animation.AnimationTimer;
import org.jspecify.annotations.Nullable;

/** The Blow tool: a bubble grows for as long as the button or Enter is held. All of that is one step of Undo. */
final class BlowControl extends SheetControl {
    /** The radius of a ball of the bubble's volume, in diameters of the wire: at first, its gain in a second, and at most. */
    private static final double FIRST_RADIUS = 0.07, GROWTH = 0.07, LARGEST_RADIUS = 0.4;

    /** A pause of the window must not make the bubble leap. */
    private static final double LONGEST_TICK = 0.1;

    private final AnimationTimer breath = new AnimationTimer() {
        @Override
        public void handle(long now) {
            grow(lastTick == 0 ? 0 : Math.min(LONGEST_TICK, (now - lastTick) / 1e9));
            lastTick = now;
        }
    };
    private boolean blowing;
    private long lastTick;
    private double size;
    private double radius;

    BlowControl(Workbench bench, SheetLight light) {
        super(bench, light);
    }

    @Override
    public boolean press(Spot spot) {
        Optional<Pick> pick = spot.cell().pick(spot.x(), spot.y());
        pick.ifPresent(place -> begin(position(place)));
        return pick.isPresent();
    }

    @Override
    public void release(Spot spot) {
        end();
    }

    @Override
    public void pressEnter() {
        begin(light.middle().map(SheetControl::position).orElse(null));
    }

    @Override
    public void releaseEnter() {
        end();
    }

    @Override
    public void reset() {
        super.reset();
        end();
    }

    /** Takes null for the film's central junction. */
    private void begin(@Nullable Vec3 place) {
        if (blowing) {
            return;
        }
        size = bench.model.scene().wireframe().diameter();
        radius = FIRST_RADIUS;
        lastTick = 0;
        blowing = true;
        bench.model.beginGesture();
        if (bench.attempt(() -> bench.solver.act(new FilmChoice.Blow(volume(), place)))) {
            breath.start();
        } else {
            end();
        }
    }

    private void grow(double seconds) {
        radius = Math.min(LARGEST_RADIUS, radius + GROWTH * seconds);
        FilmChoice film = bench.model.scene().solver().film();
        if (film.volumes().isEmpty()) {
            end();
        } else {
            bench.model.change(
                    scene -> scene.withFilm(film.withVolume(film.volumes().size() - 1, volume())));
        }
    }

    private double volume() {
        return Digits.rounded(4 * Math.PI / 3 * Math.pow(radius * size, 3), 3);
    }

    private void end() {
        if (blowing) {
            blowing = false;
            breath.stop();
            bench.model.endGesture();
        }
    }
}
