package dev.soapfilm.io.mesh;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A datafile from which Surface Evolver can go on minimising. The wire is fixed, and each bubble is a body. A curved wire
 * is given as short polynomial boundaries, so that the vertices which Evolver adds lie on it and not on its chords.
 */
final class EvolverFile {
    /** A boundary runs through a vertex and so many on each side of it. */
    private static final int REACH = 2;

    private static final int FACES_IN_A_LINE = 12;

    private final TriangleMesh mesh;
    private final FilmFields fields;
    private final Adjacency sides;
    private final Set<Integer> fixed = new HashSet<>();
    private final Set<Set<Integer>> alongWire = new HashSet<>();

    /** Each boundary is numbered after the one vertex that lies on it. */
    private final Map<Integer, List<Vec3>> polynomials = new TreeMap<>();

    private final Map<Set<Integer>, Integer> boundaryOfSide = new HashMap<>();

    private EvolverFile(TriangleMesh mesh, FilmFields fields) {
        this.mesh = mesh;
        this.fields = fields;
        sides = mesh.adjacency();
        mesh.boundary().forEach(edge -> addWire(List.of(edge.from(), edge.to())));
        Map<Integer, Integer> bySample = new HashMap<>();
        IntStream.range(0, mesh.vertices().size())
                .forEach(k -> bySample.put(mesh.vertices().get(k).sample(), k));
        // Periodic copies repeat the samples, and the wires between them are no longer there.
        if (bySample.size() == mesh.vertices().size()) {
            for (List<Integer> wire : fields.film.wires()) {
                int start = 0;
                for (int k = 0; k <= wire.size(); k++) {
                    if (k == wire.size() || !bySample.containsKey(wire.get(k))) {
                        addWire(wire.subList(start, k).stream()
                                .map(bySample::get)
                                .toList());
                        start = k + 1;
                    }
                }
            }
        }
    }

    static void write(ExportMesh export, Writer out) throws IOException {
        EvolverFile file = new EvolverFile(export.mesh, requireNonNull(export.fields));
        out.write("// Soapfilm\n\n");
        file.writeBoundaries(out);
        file.writeVertices(out);
        file.writeEdgesAndFaces(out);
        file.writeBodies(out);
    }

    /** Takes the vertices along a smooth piece of wire. */
    private void addWire(List<Integer> chain) {
        fixed.addAll(chain);
        List<Vec3> points = chain.stream().map(mesh::position).toList();
        for (int k = 1; k < chain.size(); k++) {
            alongWire.add(side(chain.get(k - 1), chain.get(k)));
        }
        if (chain.size() < 3 || isStraight(points)) {
            return;
        }
        boundaryOfSide.put(side(chain.get(0), chain.get(1)), chain.get(1));
        for (int k = 1; k + 1 < chain.size(); k++) {
            int first = Math.max(0, Math.min(k - REACH, chain.size() - 1 - 2 * REACH));
            polynomials.put(
                    chain.get(k),
                    through(points.subList(first, Math.min(chain.size(), first + 2 * REACH + 1)), k - first));
            boundaryOfSide.put(side(chain.get(k), chain.get(k + 1)), chain.get(k));
        }
    }

    private static Set<Integer> side(int from, int to) {
        return Set.copyOf(List.of(from, to));
    }

    private static boolean isStraight(List<Vec3> points) {
        Segment chord = new Segment(points.get(0), points.get(points.size() - 1));
        double rounding = 1e-9 * chord.from().distanceTo(chord.to())
                + 8 * Math.ulp(chord.from().length());
        return points.stream().allMatch(point -> chord.distanceTo(point) <= rounding);
    }

    /**
     * The coefficients, lowest first, of the polynomial through some points. Its parameter is 0 at one of them and 1 at
     * the next, and grows as the length of the chords does.
     */
    private static List<Vec3> through(List<Vec3> points, int origin) {
        int count = points.size();
        double[] lengths = new double[count];
        for (int k = 1; k < count; k++) {
            lengths[k] = lengths[k - 1] + points.get(k).distanceTo(points.get(k - 1));
        }
        DMatrixRMaj powers = new DMatrixRMaj(count, count), values = new DMatrixRMaj(count, 3);
        for (int k = 0; k < count; k++) {
            double parameter = (lengths[k] - lengths[origin]) / (lengths[origin + 1] - lengths[origin]);
            for (int power = 0; power < count; power++) {
                powers.set(k, power, Math.pow(parameter, power));
            }
            for (int axis = 0; axis < 3; axis++) {
                values.set(k, axis, points.get(k).coordinate(axis));
            }
        }
        DMatrixRMaj solved = new DMatrixRMaj(count, 3);
        CommonOps_DDRM.solve(powers, values, solved);
        return IntStream.range(0, count)
                .mapToObj(k -> new Vec3(solved.get(k, 0), solved.get(k, 1), solved.get(k, 2)))
                .toList();
    }

    private void writeBoundaries(Writer out) throws IOException {
        for (Map.Entry<Integer, List<Vec3>> entry : polynomials.entrySet()) {
            out.write("boundary " + (entry.getKey() + 1) + " parameters 1\n");
            for (int axis = 0; axis < 3; axis++) {
                StringJoiner horner = new StringJoiner(
                        " + p1*(",
                        "x" + (axis + 1) + ": ",
                        ")".repeat(entry.getValue().size() - 1) + "\n");
                for (Vec3 coefficient : entry.getValue()) {
                    horner.add("(" + coefficient.coordinate(axis) + ")");
                }
                out.write(horner.toString());
            }
            out.write("\n");
        }
    }

    private void writeVertices(Writer out) throws IOException {
        out.write("vertices\n");
        for (int k = 0; k < mesh.vertices().size(); k++) {
            Vec3 at = mesh.position(k);
            String place = polynomials.containsKey(k) ? "0 boundary " + (k + 1) : at.x() + " " + at.y() + " " + at.z();
            out.write((k + 1) + " " + place + (fixed.contains(k) ? " fixed\n" : "\n"));
        }
    }

    private void writeEdgesAndFaces(Writer out) throws IOException {
        out.write("\nedges\n");
        int[] numbers = new int[sides.halfEdges()];
        int edges = 0;
        for (int side = 0; side < numbers.length; side++) {
            int first = sides.first(side);
            if (first == side) {
                Set<Integer> ends = side(sides.from(side), sides.to(side));
                Integer boundary = boundaryOfSide.get(ends);
                numbers[side] = ++edges;
                out.write(edges + " " + (sides.from(side) + 1) + " " + (sides.to(side) + 1)
                        + (boundary == null ? "" : " boundary " + (boundary + 1))
                        + (alongWire.contains(ends) ? " fixed\n" : "\n"));
            } else {
                numbers[side] = sides.from(side) == sides.from(first) ? numbers[first] : -numbers[first];
            }
        }
        out.write("\nfaces\n");
        for (int side = 0; side < numbers.length; side += 3) {
            out.write((side / 3 + 1) + " " + numbers[side] + " " + numbers[side + 1] + " " + numbers[side + 2] + "\n");
        }
    }

    private void writeBodies(Writer out) throws IOException {
        List<BaseMesh.Bubble> bubbles = fields.film.bubbles();
        if (bubbles.isEmpty()) {
            return;
        }
        List<Triangle> onFilm = fields.film.triangles().triangles();
        Map<Triangle, Integer> indices = new HashMap<>();
        IntStream.range(0, onFilm.size()).forEach(t -> indices.put(onFilm.get(t), t));
        out.write("\nbodies\n");
        for (int body = 0; body < bubbles.size(); body++) {
            out.write(String.valueOf(body + 1));
            int written = 0;
            for (int face = 0; face < mesh.triangles().size(); face++) {
                Triangle sampled = mesh.triangles()
                        .get(face)
                        .renumbered(k -> mesh.vertices().get(k).sample());
                Integer index = indices.get(sampled);
                int side = index == null ? 0 : bubbles.get(body).sides().get(index);
                if (side != 0) {
                    out.write(" " + side * (face + 1) + (++written % FACES_IN_A_LINE == 0 ? " \\\n" : ""));
                }
            }
            out.write(" volume " + bubbles.get(body).volume() * Math.pow(fields.scale, 3) + "\n");
        }
    }
}
