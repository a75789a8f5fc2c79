package dev.soapfilm.solve.mesh;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Vectors;

/**
 * The directions in which vertices change the film's shape: normal to a sheet, across a line, and any at a point. A
 * move along the film changes only the mesh, and following the force there would make slivers.
 */
final class Directions {
    /** The first direction of each vertex, and then the number of all. */
    final int[] starts;

    /** Unit vectors; those of one vertex are at right angles to each other. */
    final double[] vectors;

    final int count;

    Directions(AreaGradient mesh) {
        Connectivity connectivity = mesh.connectivity;
        Freedom freedom = connectivity.freedom;
        starts = freedom.starts;
        count = starts[connectivity.vertexCount];
        vectors = new double[3 * count];
        for (int corner = 0; corner < connectivity.corners.length; corner++) {
            if (freedom.signs[corner] != 0) {
                Vectors.add(
                        vectors, starts[connectivity.corners[corner]], freedom.signs[corner], mesh.normals, corner / 3);
            }
        }
        for (int vertex = 0; vertex < connectivity.vertexCount; vertex++) {
            if (freedom.degrees[vertex] == Freedom.SHEET) {
                normalise(starts[vertex]);
            } else if (freedom.degrees[vertex] != Freedom.WIRE) {
                aimAtJunction(vertex, freedom, mesh.xyz);
            }
        }
    }

    private void normalise(int index) {
        double length = Math.sqrt(Vectors.dot(vectors, index, vectors, index));
        if (length > 0) {
            vectors[3 * index] /= length;
            vectors[3 * index + 1] /= length;
            vectors[3 * index + 2] /= length;
        } else {
            Vectors.set(vectors, index, Vec3.Z);
        }
    }

    private void aimAtJunction(int vertex, Freedom freedom, double[] xyz) {
        Vec3 chord = Vectors.get(xyz, freedom.alongLine[2 * vertex])
                .minus(Vectors.get(xyz, freedom.alongLine[2 * vertex + 1]));
        Vec3 tangent = chord.length() > 0 ? chord.unit() : Vec3.Z;
        Vec3 across = tangent.perpendicular();
        Vectors.set(vectors, starts[vertex], across);
        Vectors.set(vectors, starts[vertex] + 1, tangent.cross(across));
        if (freedom.degrees[vertex] == Freedom.POINT) {
            Vectors.set(vectors, starts[vertex] + 2, tangent);
        }
    }

    /** The parts of a vector at each vertex that lie along these directions. */
    double[] components(double[] field) {
        double[] components = new double[count];
        for (int vertex = 0; vertex + 1 < starts.length; vertex++) {
            for (int k = starts[vertex]; k < starts[vertex + 1]; k++) {
                components[k] = Vectors.dot(vectors, k, field, vertex);
            }
        }
        return components;
    }

    /** The vector at each vertex that has these parts. */
    double[] field(double[] components) {
        double[] field = new double[3 * (starts.length - 1)];
        for (int vertex = 0; vertex + 1 < starts.length; vertex++) {
            for (int k = starts[vertex]; k < starts[vertex + 1]; k++) {
                Vectors.add(field, vertex, components[k], vectors, k);
            }
        }
        return field;
    }
}
