package dev.soapfilm.solve.mesh;

/**
 * The triangles of a mesh that lie folded back on a neighbour.
 *
 * @param area that of the smaller triangle at each such edge
 * @param vertex one at the largest fold; -1 if there is none
 */
record Folds(double area, int vertex) {
    static Folds of(AreaGradient mesh) {
        Connectivity connectivity = mesh.connectivity;
        int[] mates = connectivity.edges.mates;
        boolean[] onWire = connectivity.edgesOnWire();
        double area = 0;
        double largest = 0;
        int vertex = -1;
        for (int side = 0; side < mates.length; side++) {
            int mate = mates[side];
            if (mate > side && !onWire[connectivity.edges.ofSide[side]]) {
                double facing = connectivity.corners[side] == connectivity.corners[mate] ? -1 : 1;
                double one = mesh.lengths[side / 3];
                double other = mesh.lengths[mate / 3];
                if (facing * Vectors.dot(mesh.normals, side / 3, mesh.normals, mate / 3) < -0.5 * one * other) {
                    double folded = Math.min(one, other) / 2;
                    area += folded;
                    vertex = folded > largest ? connectivity.corners[side] : vertex;
                    largest = Math.max(largest, folded);
                }
            }
        }
        return new Folds(area, vertex);
    }
}
