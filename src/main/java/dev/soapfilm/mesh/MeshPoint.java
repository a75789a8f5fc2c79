package dev.soapfilm.mesh;

import dev.soapfilm.geometry.Vec3;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** A point of a triangle, by the weights of its second and third corners. */
public record MeshPoint(Triangle triangle, double second, double third) {
    /** The first place where a ray meets a mesh. */
    public static Optional<MeshPoint> hit(TriangleMesh mesh, Ray ray) {
        double nearest = Double.POSITIVE_INFINITY;
        MeshPoint point = null;
        for (Triangle t : mesh.triangles()) {
            Vec3 ab = mesh.position(t.b()).minus(mesh.position(t.a()));
            Vec3 ac = mesh.position(t.c()).minus(mesh.position(t.a()));
            Vec3 fromA = ray.origin().minus(mesh.position(t.a()));
            Vec3 normal = ab.cross(ac);
            double facing = -ray.direction().dot(normal);
            Vec3 moment = fromA.cross(ray.direction());
            double b = ac.dot(moment) / facing;
            double c = -ab.dot(moment) / facing;
            double distance = fromA.dot(normal) / facing;
            if (b >= 0 && c >= 0 && b + c <= 1 && distance > 0 && distance < nearest) {
                nearest = distance;
                point = new MeshPoint(t, b, c);
            }
        }
        return Optional.ofNullable(point);
    }

    /** Interpolates a value that is known at the vertices. */
    public double value(IntToDoubleFunction atVertex) {
        return (1 - second - third) * atVertex.applyAsDouble(triangle.a())
                + second * atVertex.applyAsDouble(triangle.b())
                + third * atVertex.applyAsDouble(triangle.c());
    }

    public Vec3 position(TriangleMesh mesh) {
        return mesh.position(triangle.a())
                .times(1 - second - third)
                .plus(second, mesh.position(triangle.b()))
                .plus(third, mesh.position(triangle.c()));
    }
}
