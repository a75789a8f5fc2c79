package dev.soapfilm.film;

import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.TriangleMesh;
import java.util.List;

/** A film that is another in all but what a subclass overrides. */
public abstract class ForwardingMesh implements FilmMesh {
    private final FilmMesh film;

    protected ForwardingMesh(FilmMesh film) {
        this.film = film;
    }

    @Override
    public TriangleMesh triangles() {
        return film.triangles();
    }

    @Override
    public List<List<Integer>> wires() {
        return film.wires();
    }

    @Override
    public double diameter() {
        return film.diameter();
    }

    @Override
    public FilmPoint point(int vertex) {
        return film.point(vertex);
    }

    @Override
    public FilmPoint point(MeshPoint place) {
        return film.point(place);
    }

    @Override
    public List<String> coordinateNames() {
        return film.coordinateNames();
    }

    @Override
    public double coordinate(int index, int vertex) {
        return film.coordinate(index, vertex);
    }
}
