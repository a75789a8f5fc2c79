package dev.soapfilm.analysis;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.ForwardingMesh;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import java.util.function.IntFunction;

/** A film whose points know their distance from a better one, along that one's normal. */
final class MeasuredMesh extends ForwardingMesh {
    private final IntFunction<SurfacePoint> better;

    MeasuredMesh(FilmMesh film, IntFunction<SurfacePoint> better) {
        super(film);
        this.better = better;
    }

    @Override
    public FilmPoint point(int vertex) {
        FilmPoint own = super.point(vertex);
        SurfacePoint other = better.apply(vertex);
        return new Point(own, own.geometry().position().minus(other.position()).dot(other.normal()));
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
