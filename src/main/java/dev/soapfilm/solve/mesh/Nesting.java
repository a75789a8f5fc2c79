package dev.soapfilm.solve.mesh;

import dev.soapfilm.mesh.Vectors;
import java.util.Arrays;

/**
 * How the vertices of a finer level lie in the triangles of a coarser one. The coarser level's come first.
 *
 * @param parents three coarser vertices for each new one
 * @param weights the barycentric coordinates that go with them
 * @param triangleParents the coarser triangle that each finer one was cut from, in ascending order
 */
@SuppressWarnings("ArrayRecordComponent")
record Nesting(Connectivity coarse, int[] parents, double[] weights, int[] triangleParents) {
    int vertexCount() {
        return coarse.vertexCount + parents.length / 3;
    }

    /** Interpolates vectors at the corners of the coarser triangles to those of the finer, whose vertices are given. */
    double[] interpolateAtCorners(double[] vectors, int[] corners) {
        double[] fine = new double[3 * corners.length];
        for (int corner = 0; corner < corners.length; corner++) {
            int first = 3 * triangleParents[corner / 3];
            for (int source = first; source < first + 3; source++) {
                Vectors.add(fine, corner, weight(corners[corner], coarse.corners[source]), vectors, source);
            }
        }
        return fine;
    }

    /** The barycentric coordinate of a finer vertex that belongs to a coarser one. */
    private double weight(int vertex, int parent) {
        if (vertex < coarse.vertexCount) {
            return vertex == parent ? 1 : 0;
        }
        int first = 3 * (vertex - coarse.vertexCount);
        double weight = 0;
        for (int k = first; k < first + 3; k++) {
            weight += parents[k] == parent ? weights[k] : 0;
        }
        return weight;
    }

    /** Extends vectors on the coarser vertices to the new ones. */
    double[] interpolate(double[] vectors) {
        double[] fine = Arrays.copyOf(vectors, 3 * vertexCount());
        for (int k = 0; k < parents.length; k++) {
            Vectors.add(fine, coarse.vertexCount + k / 3, weights[k], vectors, parents[k]);
        }
        return fine;
    }
}
