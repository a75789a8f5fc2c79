package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Multipliers;
import dev.soapfilm.numerics.Products;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Moves the nodes down the area, by preconditioned conjugate gradients: E. Polak and G. Ribière, "Note sur la
 * convergence de méthodes de directions conjuguées", Revue française d'informatique et de recherche opérationnelle 3,
 * 1969.
 */
final class Descent {
    /** No node moves further in one step than this share of its size, so that the other moves can keep up. */
    private static final double LONGEST_MOVE = 0.4;

    private static final double LEAST_DAMPING = 1e-3;
    private static final double MOST_DAMPING = 0.3;

    private final Chain chain;
    private double damping = LEAST_DAMPING;
    private double lastDecrement;
    private double[] pressures = new double[0];

    Descent(Chain chain) {
        this.chain = chain;
    }

    /** Returns how far the film was from balance, as the longest move that it asked for over the size there. */
    double step(boolean rearranged) {
        chain.compact();
        Freedoms freedoms = new Freedoms(chain);
        SparseSystem stiffness = freedoms.stiffness(damping);
        double[][] gradients = IntStream.range(0, chain.volumes.size())
                .mapToObj(bubble -> freedoms.project(volumeGradient(bubble)))
                .toArray(double[][]::new);
        // Each response is the way that the film gives to a bubble's pressure.
        double[][] responses = Stream.of(gradients)
                .map(gradient -> stiffness.solve(gradient, 1e-2))
                .toArray(double[][]::new);
        double[] unchanged = new double[gradients.length];
        double[] force = freedoms.project(forces());
        pressures = Multipliers.impose(force, responses, gradients, unchanged);
        double[] descent = stiffness.solve(force, 2e-2);

        Multipliers.impose(descent, gradients, responses, unchanged);
        double decrement = Products.dot(force, descent);
        double[] search = descent.clone();
        if (!rearranged && lastDecrement > 0) {
            double overlap = Products.dot(force, freedoms.project(each(node -> node.lastDescent)));
            double memory = Math.max(0, Math.min(2, (decrement - overlap) / lastDecrement));
            Products.addMultiple(search, memory, freedoms.project(each(node -> node.lastSearch)));
            Multipliers.impose(search, gradients, responses, unchanged);
            search = Products.dot(force, search) > 0.3 * decrement ? search : descent;
        }
        Vec3[] descents = freedoms.expand(descent);
        Vec3[] moves = freedoms.expand(search);
        for (Node node : chain.nodes) {
            node.lastDescent = descents[node.index];
            node.lastSearch = moves[node.index];
        }
        double imbalance = longest(descents);
        boolean limited = longest(moves) > LONGEST_MOVE;
        damping = Math.max(LEAST_DAMPING, Math.min(MOST_DAMPING, damping * (limited ? 4 : 0.25)));
        lastDecrement = limited ? 0 : decrement;
        limit(moves);
        searchLine(moves, Products.dot(force, freedoms.project(moves)));
        if (pressures.length > 0) {
            double[] lacking = new double[pressures.length];
            Arrays.setAll(lacking, bubble -> chain.volumes.get(bubble) - chain.enclosed(bubble));
            double[] swelling = new double[force.length];
            Multipliers.impose(swelling, gradients, responses, lacking);
            Vec3[] swellings = freedoms.expand(swelling);
            double swell = longest(swellings);
            Arrays.setAll(swellings, k -> swellings[k].times(Math.min(1, LONGEST_MOVE / swell)));
            spareFaces(swellings);
            commit(each(node -> node.position), swellings, 1);
            imbalance = Math.max(imbalance, swell);
        }
        return imbalance;
    }

    private Vec3[] each(Function<Node, Vec3> property) {
        Vec3[] values = new Vec3[chain.nodes.size()];
        for (Node node : chain.nodes) {
            values[node.index] = property.apply(node);
        }
        return values;
    }

    private Vec3[] forces() {
        Vec3[] forces = each(node -> Vec3.ZERO);
        for (Face face : chain.faces) {
            Vec3 normal = face.normal().unit();
            for (int k = 0; k < 3; k++) {
                Node node = face.corner(k);
                Vec3 side = face.before(node).position.minus(face.after(node).position);
                forces[node.index] = forces[node.index].plus(0.5, side.cross(normal));
            }
        }
        return forces;
    }

    private Vec3[] volumeGradient(int bubble) {
        Vec3[] gradient = each(node -> Vec3.ZERO);
        for (Face face : chain.faces) {
            int side = face.coefficient.side(bubble);
            for (int k = 0; side != 0 && k < 3; k++) {
                int node = face.corner(k).index;
                gradient[node] = gradient[node].plus(side / 6.0, face.normal());
            }
        }
        return gradient;
    }

    private double longest(Vec3[] moves) {
        double longest = 0;
        for (Node node : chain.nodes) {
            longest = Math.max(longest, moves[node.index].length() / node.size);
        }
        return longest;
    }

    private void limit(Vec3[] moves) {
        double overall = Math.min(1, 2 * LONGEST_MOVE / longest(moves));
        for (Node node : chain.nodes) {
            Vec3 move = moves[node.index];
            moves[node.index] = move.times(Math.min(overall, LONGEST_MOVE * node.size / (move.length() + 1e-300)));
        }
        spareFaces(moves);
    }

    /** Shortens the moves that would turn a face over, so that one thin face does not hold up the whole film. */
    private void spareFaces(Vec3[] moves) {
        boolean turns = true;
        for (int pass = 0; turns && pass < 5; pass++) {
            turns = false;
            for (Face face : chain.faces) {
                Vec3 normal = face.normal();
                Vec3 moved = Face.normal(
                        face.a.position.plus(moves[face.a.index]),
                        face.b.position.plus(moves[face.b.index]),
                        face.c.position.plus(moves[face.c.index]));
                if (moved.dot(normal) < 0.1 * normal.dot(normal)) {
                    turns = true;
                    for (int k = 0; k < 3; k++) {
                        moves[face.corner(k).index] = moves[face.corner(k).index].times(0.5);
                    }
                }
            }
        }
    }

    /** Takes the multiple of the moves at which a parabola through the energy is least. */
    private void searchLine(Vec3[] moves, double slope) {
        Vec3[] start = each(node -> node.position);
        double before = energy(start, moves, 0);
        double whole = energy(start, moves, 1);
        double curvature = 2 * (whole - before + slope);
        double most = Math.max(1, Math.min(4, LONGEST_MOVE / longest(moves)));
        double share = Math.max(0.1, curvature > slope / most ? slope / curvature : most);
        double energy = Math.abs(share - 1) < 0.1 ? Double.POSITIVE_INFINITY : energy(start, moves, share);
        if (whole <= energy) {
            share = 1;
            energy = whole;
        }
        for (int cut = 0; cut < 4 && !(energy <= before); cut++) {
            share = Math.min(share, 1) / 3;
            energy = energy(start, moves, share);
        }
        commit(start, moves, energy <= before ? share : 0);
    }

    /** Moves the nodes, and returns the area less the work of the pressures. */
    private double energy(Vec3[] start, Vec3[] moves, double share) {
        for (Node node : chain.nodes) {
            node.position = start[node.index].plus(share, moves[node.index]);
        }
        double energy = chain.area();
        for (int bubble = 0; bubble < pressures.length; bubble++) {
            energy -= pressures[bubble] * chain.enclosed(bubble);
        }
        return energy;
    }

    private void commit(Vec3[] start, Vec3[] moves, double share) {
        for (Node node : chain.nodes) {
            boolean stays = share == 0 || node.isOnWire();
            node.position = stays ? start[node.index] : start[node.index].plus(share, moves[node.index]);
        }
        for (Node node : chain.nodes) {
            if (share > 0 && node.kind() == Kind.SLIDING) {
                Sliding.move(chain, node, moves[node.index].times(share));
            }
        }
    }
}
