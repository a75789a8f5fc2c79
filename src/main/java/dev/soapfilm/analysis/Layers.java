package dev.soapfilm.analysis;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Role;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which layers would draw something on a film. */
public final class Layers {
    private Layers() {}

    /** Samples the film, so it is not for the JavaFX thread. There must be a solution. */
    public static Set<Layer> withEffect(Analysis analysis, Display display, Runnable cancellationCheck) {
        FilmSurface film = analysis.surface(Role.FILM, Display.DEFAULT);
        FilmMesh mesh = analysis.mesh(Role.FILM, Display.DEFAULT, ViewData.DRAFT, cancellationCheck);
        return Stream.of(Layer.values())
                .filter(layer -> switch (layer) {
                    case RULINGS -> !mesh.rulings(mesh.triangles()).isEmpty();
                    case GRID -> !mesh.grid(mesh.triangles()).isEmpty();
                    case ISOLINES ->
                        display.hasHeatMap()
                                && analysis.obstacle(display.view()).isEmpty();
                    case SECTION -> analysis.isCharted();
                    case FORCES -> !film.forces().isEmpty();
                    case ANGLES -> film.topology().tripleLines() > 0;
                    case AXES, FLOOR -> true;
                })
                .collect(Collectors.toSet());
    }
}
