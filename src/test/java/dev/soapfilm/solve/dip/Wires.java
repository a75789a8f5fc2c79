package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.text.CurveFormula;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Wires for the tests, written as on the command line. */
public final class Wires {
    static final String BOX_EDGES = "1-2 2-3 3-4 4-1 5-6 6-7 7-8 8-5 1-5 2-6 3-7 4-8";

    private Wires() {}

    public static Network of(List<String> args) {
        List<Network> parts = new ArrayList<>();
        for (int k = 0; k < args.size(); k += 2) {
            if (args.get(k).equals("--curve")) {
                parts.add(curves(args.get(k + 1)));
            } else if (args.get(k).equals("--corners")) {
                int edges = args.indexOf("--edges");
                parts.add(edges < 0 ? polygons(args.get(k + 1)) : frame(args.get(k + 1), args.get(edges + 1)));
            }
        }
        return Network.union(parts);
    }

    static Network curves(String... formulas) {
        return Network.union(Stream.of(formulas)
                .map(formula -> Network.of(Wire.curve(CurveFormula.parse(formula)::at)))
                .toList());
    }

    static Network polygons(String... corners) {
        return Network.union(
                Stream.of(corners).map(Wires::points).map(Network::polygon).toList());
    }

    static Network frame(String corners, String edges) {
        return frame(points(corners), edges);
    }

    static Network frame(List<Vec3> corners, String edges) {
        List<Network.Link> links = Stream.of(edges.split(" "))
                .map(edge -> edge.split("-"))
                .map(ends -> new Network.Link(Integer.parseInt(ends[0]) - 1, Integer.parseInt(ends[1]) - 1))
                .toList();
        return Network.of(corners, links, Map.of());
    }

    /** A prism whose regular ends have sides of length 1. */
    static Network prism(int sides, double height) {
        double radius = 0.5 / Math.sin(Math.PI / sides);
        List<Vec3> corners = IntStream.range(0, 2 * sides)
                .mapToObj(k -> {
                    double angle = (2 * k + 1) * Math.PI / sides;
                    return new Vec3(radius * Math.cos(angle), radius * Math.sin(angle), k < sides ? 0 : height);
                })
                .toList();
        return Network.of(corners, Network.prism(sides), Map.of());
    }

    static Network rings(double distance) {
        return curves("cos(t), sin(t), 0", "cos(t), sin(t), " + distance);
    }

    static List<Vec3> points(String text) {
        return Stream.of(text.split(" "))
                .map(point -> Stream.of(point.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(xyz -> new Vec3(xyz[0], xyz[1], xyz[2]))
                .toList();
    }
}
