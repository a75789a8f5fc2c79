package dev.soapfilm.solve.collocation;

import dev.soapfilm.numerics.GraphLaplacian;
import java.util.Arrays;
import java.util.List;

/**
 * g^ij X_ij = 0 in the weak form K X - (K x^j) X_j = 0, where K is the surface's own stiffness matrix and x^j are the
 * domain's coordinates. Its normal part is the gradient of the area, and its tangential part makes x^j harmonic.
 */
final class Equation {
    static final int SUMS = 12;

    final Nodes nodes;
    private final List<Element> elements;
    private final GraphLaplacian laplacian;
    private final double[] links, sums;

    /** How many rows of nodes round each corner take the flat domain's metric, as they must if the grid folds there. */
    int frozenRows;

    Equation(Nodes nodes) {
        this.nodes = nodes;
        elements = nodes.grids.stream()
                .map(grid -> new Element(grid, nodes.partition.domain))
                .toList();
        links = new double
                [nodes.grids.stream()
                        .mapToInt(p -> 6 * (p.s().size() - 1) * (p.t().size() - 1))
                        .sum()];
        int[] from = new int[links.length];
        int[] to = new int[links.length];
        int at = 0;
        for (Element element : elements) {
            at = element.linkEnds(from, to, at);
        }
        laplacian = new GraphLaplacian(nodes.free, from, to);
        sums = new double[SUMS * nodes.places.length];
    }

    /** Writes the free nodes' residual and returns about the area. With {@code flat} it is Laplace's equation. */
    double residual(double[] positions, boolean flat, double[] residual) {
        Arrays.fill(sums, 0);
        double area = 0;
        for (Element element : elements) {
            area += element.measure(positions, flat, frozenRows);
            element.addTo(sums);
        }
        for (int k = 0; k < nodes.free; k++) {
            int at = SUMS * k;
            double x = sums[at + 3] / sums[at + 11], y = sums[at + 4] / sums[at + 11];
            for (int axis = 0; axis < 3; axis++) {
                residual[3 * k + axis] = sums[at + axis] - x * sums[at + 5 + axis] - y * sums[at + 8 + axis];
            }
        }
        return area;
    }

    /** Fits the preconditioner to the surface of the last residual. */
    void factorise() {
        Arrays.fill(links, 0);
        int at = 0;
        for (Element element : elements) {
            at = element.linkWeights(links, at);
        }
        laplacian.factorise(links);
    }

    double[] preconditioned(double[] residual) {
        return laplacian.solve(residual);
    }
}
