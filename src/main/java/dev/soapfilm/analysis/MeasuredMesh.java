package dev.soapfilm.analysis;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.TriangleMesh;
import java.util.List;
import java.util.function.IntFunction;

/** A film whose points know their distance from a better one, along that one's normal. */
record MeasuredMesh(FilmMesh film, IntFunction<SurfacePoint> better) implements FilmMesh {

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
        FilmPoint own = film.point(vertex);
        SurfacePoint other = better.apply(vertex);
        return new Point(own, own.geometry().position().minus(other.position()).dot(other.normal()));
    }

    @Override
    public FilmPoint point(MeshPoint place) {
        return new Point(film.point(place), place.value(vertex -> point(vertex).error()));
    }

    @Override
    public List<String> coordinateNames() {
        return film.coordinateNames();
    }

    @Override
    public double coordinate(int index, int vertex) {
        return film.coordinate(index, vertex);
    }

    private record Point(FilmPoint own, double error) implements FilmPoint {
        @Override
        public SurfacePoint geometry() {
            return own.geometry();
        }

        @Override
        public Vec3 offset() {
            return own.offset();
        }

        @Override
        public double distance() {
            return own.distance();
        }

        @Override
        public double height() {
            return own.height();
        }
    }
}
