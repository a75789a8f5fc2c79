package dev.soapfilm.solve.dip;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.Stability;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.Crossings;
import dev.soapfilm.mesh.Sheets;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Checks a film's finest triangles against Plateau's laws, with none of the code that found them. */
public final class Laws {
    /** Flat triangles miss an angle by a few degrees, and by more at the ends of a line, which a tenth may be. */
    private static final double SLACK_DEGREES = 8;

    private Laws() {}

    /** Empty for a film that soap could make. */
    public static List<String> broken(Network wire, Found film) {
        BaseMesh mesh = film.refined().finest().toBaseMesh();
        Sheets sheets = mesh.sheets(wire);
        Adjacency sides = sheets.adjacency();
        Set<String> broken = new LinkedHashSet<>();
        List<Double> misses = new ArrayList<>();
        for (int side = 0; side < sides.halfEdges(); side++) {
            int other = sides.sibling(side);
            boolean two = !sides.isOnBoundary(side) && sides.sibling(other) == side;
            if (sides.isOnBoundary(side)) {
                if (!sheets.isAlongWire(side)) {
                    broken.add("a free edge");
                }
            } else if (sheets.isAlongWire(side)) {
                misses.add(Math.max(0, 120 - degrees(mesh, sides, side, other)));
            } else if (!two && sides.sibling(sides.sibling(other)) == side) {
                misses.add(Math.abs(120 - degrees(mesh, sides, side, other)));
            } else if (!two) {
                broken.add("four sheets on a line");
            }
        }
        if (misses.stream().filter(miss -> miss > SLACK_DEGREES).count() > 6 + misses.size() / 10) {
            broken.add("angles other than 120 degrees");
        }
        if (new Crossings(mesh.positions()::get, mesh.triangles()).any(() -> {})) {
            broken.add("a crossing");
        }
        if (film.refined().stability() != Stability.STABLE) {
            broken.add("no stability");
        }
        return List.copyOf(broken);
    }

    private static double degrees(BaseMesh mesh, Adjacency sides, int one, int other) {
        Vec3 from = mesh.positions().get(sides.from(one));
        Vec3 along = mesh.positions().get(sides.to(one)).minus(from).unit();
        Vec3 u = along.cross(opposite(mesh, one).minus(from)).unit();
        Vec3 v = along.cross(opposite(mesh, other).minus(from)).unit();
        return Math.toDegrees(Math.atan2(u.cross(v).length(), u.dot(v)));
    }

    private static Vec3 opposite(BaseMesh mesh, int side) {
        return mesh.positions().get(mesh.triangles().get(side / 3).corner(side + 2));
    }
}
