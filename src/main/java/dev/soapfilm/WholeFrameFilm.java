package dev.soapfilm;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.PlateauAngle;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.ConnectedComponents;
import dev.soapfilm.solver.Film;
import dev.soapfilm.solver.FrameFilm;
import java.util.List;

/** The result on a frame, as the library gives it out. */
final class WholeFrameFilm extends ResultAdapter implements FrameFilm {
    private static final int LINE_RESOLUTION = 60;

    WholeFrameFilm(FilmResult result) {
        super(result);
    }

    @Override
    public List<List<Vec3>> lines() {
        FilmMesh mesh = WireFilm.sample(result, LINE_RESOLUTION);
        return mesh.junctions().orElseThrow().tripleLines().stream()
                .map(line -> line.stream().map(mesh.triangles()::position).toList())
                .toList();
    }

    @Override
    public Angles filmAngles() {
        return PlateauAngle.range(result.film().angles(), false).orElseThrow();
    }

    @Override
    public Angles lineAngles() {
        return PlateauAngle.range(result.film().angles(), true).orElseThrow();
    }

    /** Each sheet has vertices of its own, so they are the connected parts of the mesh. */
    @Override
    public List<Film.Triangles> films(int resolution) {
        return ConnectedComponents.of(WireFilm.sample(result, resolution).triangles()).stream()
                .map(WireFilm::triangles)
                .toList();
    }
}
