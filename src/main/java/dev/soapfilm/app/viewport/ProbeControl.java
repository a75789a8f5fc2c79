package dev.soapfilm.app.viewport;

import dev.soapfilm.app.model.LatestTask;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.figure.Pick;
import dev.soapfilm.film.Pin;
import java.util.Optional;

/** The Probe tool. It measures at a point, so only the keys light a sheet for it. */
final class ProbeControl extends SheetControl {
    private final LatestTask pinning;

    ProbeControl(Workbench bench, SheetLight light) {
        super(bench, light);
        pinning = bench.task("pin");
    }

    @Override
    public boolean hover(Spot spot) {
        light.clear();
        return false;
    }

    @Override
    public void click(Spot spot) {
        pinning.submit(ticket -> {
            Optional<Pick> pick = spot.cell().pick(spot.x(), spot.y());
            ticket.deliver(() -> pin(pick));
        });
    }

    /** With no sheet picked, it takes the probe away, or puts it on the first sheet. */
    @Override
    public void pressEnter() {
        if (light.middle().isEmpty() && bench.model.scene().display().probe() == null) {
            light.step(1);
        }
        pin(light.middle());
        light.clear();
    }

    private void pin(Optional<Pick> place) {
        bench.model.changeDisplay(display -> display.probe =
                place.map(pick -> Pin.on(pick.film(), pick.point())).orElse(null));
    }
}
