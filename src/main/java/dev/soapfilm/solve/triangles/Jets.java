package dev.soapfilm.solve.triangles;

import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.Triangle;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.jspecify.annotations.Nullable;

/** Normals and curvatures at the vertices of an unwelded net, from a cubic fitted to the vertices round each. */
final class Jets {
    private static final int TERMS = 9;
    /** Two rings. */
    private static final int NEIGHBOURS = 18;

    final Net net;
    final Graph graph;
    private final double[] normals;

    /** Filled on demand. Threads may race, as they would store equal immutable values. */
    private final @Nullable SurfacePoint[] points;

    Jets(Net net) {
        this.net = net;
        graph = new Graph(net.subdivision);
        normals = new Tension(net).normals;
        points = new SurfacePoint[net.subdivision.size()];
    }

    SurfacePoint at(int vertex) {
        SurfacePoint point = points[vertex];
        if (point == null) {
            point = fit(vertex);
            points[vertex] = point;
        }
        return point;
    }

    private SurfacePoint fit(int vertex) {
        Vec3 origin = net.position(vertex);
        Vec3 up = Net.get(normals, vertex).unit();
        up = up.length() > 0.5 ? up : Vec3.Z;
        Vec3 east = up.perpendicular();
        Vec3 north = up.cross(east);
        int[] around = graph.around(vertex, isHub(vertex) ? 2 * NEIGHBOURS : NEIGHBOURS);
        double reach = 0;
        for (int other : around) {
            reach = Math.max(reach, net.position(other).distanceTo(origin));
        }
        DMatrixRMaj matrix = new DMatrixRMaj(TERMS, TERMS);
        double[] c = new double[TERMS];
        for (int other : around) {
            Vec3 offset = net.position(other).minus(origin).times(1 / reach);
            accumulate(matrix.data, c, offset.dot(east), offset.dot(north), offset.dot(up));
        }
        // Where the neighbours are too few or too much in line to fix a term, it stays small, the highest first.
        for (int k = 0; k < TERMS; k++) {
            matrix.add(k, k, k < 2 ? 1e-12 : k < 5 ? 1e-8 : around.length < NEIGHBOURS ? 1 : 1e-5);
        }
        if (!(reach > 0) || !new CholeskyDecompositionInner_DDRM(true).decompose(matrix)) {
            return new SurfacePoint(origin, 0, up, 0, 0, east);
        }
        TriangularSolver_DDRM.solveL(matrix.data, c, TERMS);
        TriangularSolver_DDRM.solveTranL(matrix.data, c, TERMS);
        Vec3 normal = up.plus(-c[0], east).plus(-c[1], north).unit();
        // The second fundamental form, in an orthonormal pair of tangents.
        Vec3 first = east.plus(c[0], up).unit();
        Vec3 second = normal.cross(first);
        double scale = normal.dot(up) / reach;
        double x1 = first.dot(east);
        double x2 = second.dot(east);
        double y2 = second.dot(north);
        double l = scale * 2 * c[2] * x1 * x1;
        double m = scale * x1 * (2 * c[2] * x2 + c[3] * y2);
        double n = scale * 2 * (c[2] * x2 * x2 + c[3] * x2 * y2 + c[4] * y2 * y2);
        double angle = Math.atan2(2 * m, l - n) / 2;
        Vec3 direction = first.times(Math.cos(angle)).plus(Math.sin(angle), second);
        return new SurfacePoint(origin, 0, normal, (l + n) / 2, l * n - m * m, direction);
    }

    /** At the centre of a fan the net has a ripple, which a fine one can smooth by a third ring. */
    private boolean isHub(int vertex) {
        Scaffold.Place place = net.subdivision.place(vertex);
        return net.parts() > 16 && place.weight(0) == 1 && !net.subdivision.fixed[vertex];
    }

    private static void accumulate(double[] matrix, double[] sums, double x, double y, double z) {
        double[] terms = {x, y, x * x, x * y, y * y, x * x * x, x * x * y, x * y * y, y * y * y};
        for (int i = 0; i < TERMS; i++) {
            sums[i] += terms[i] * z;
            for (int j = 0; j < TERMS; j++) {
                matrix[i * TERMS + j] += terms[i] * terms[j];
            }
        }
    }

    /** Interpolates between the vertices. */
    SurfacePoint at(Scaffold.Place place) {
        MeshPoint point = net.subdivision.locate(place);
        Triangle t = point.triangle();
        double first = 1 - point.second() - point.third();
        SurfacePoint nearest = at(
                first >= Math.max(point.second(), point.third())
                        ? t.a()
                        : point.second() >= point.third() ? t.b() : t.c());
        Vec3 sum = at(t.a())
                .normal()
                .times(first)
                .plus(point.second(), at(t.b()).normal())
                .plus(point.third(), at(t.c()).normal());
        Vec3 normal = sum.length() > 1e-6 ? sum.unit() : nearest.normal();
        Vec3 direction =
                normal.cross(nearest.principalDirection()).cross(normal).unit();
        return new SurfacePoint(
                net.position(place),
                0,
                normal,
                point.value(k -> at(k).meanCurvature()),
                point.value(k -> at(k).gaussianCurvature()),
                direction);
    }

    /** The vector to a point from the nearest point of this surface near a place, and the normal there. */
    Foot foot(Vec3 target, Scaffold.Place near) {
        int vertex = net.subdivision.locate(near).triangle().a();
        for (int before = -1; before != vertex; ) {
            before = vertex;
            for (int other : graph.neighbours[before]) {
                if (net.position(other).distanceTo(target)
                        < net.position(vertex).distanceTo(target)) {
                    vertex = other;
                }
            }
        }
        SurfacePoint point = at(vertex);
        Vec3 offset = target.minus(point.position());
        double x = offset.dot(point.principalDirection());
        double y = offset.dot(point.normal().cross(point.principalDirection()));
        double distance =
                offset.dot(point.normal()) - (point.maxCurvature() * x * x + point.minCurvature() * y * y) / 2;
        return new Foot(Math.copySign(Math.min(Math.abs(distance), offset.length()), distance), point.normal());
    }

    record Foot(double distance, Vec3 normal) {}
}
