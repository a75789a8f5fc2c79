package dev.soapfilm.solve.periodic;

import dev.soapfilm.film.conjugate.AssociateFamily;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.solve.exact.ExactSolver;
import dev.soapfilm.solve.quad.QuadMesh;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts the copies of a crystal's patch to the cube from 0 to 1. */
final class UnitCell {
    private static final Quadrilateral REGULAR = Family.RULED2.boundary(1, 1);

    /** The D surface has the most patches in its cell. */
    private static final int MOST_COPIES = 48;

    private final BentCopy.BentPatch patch;
    private final double edge;
    private final Weld weld = new Weld();

    private UnitCell(Crystal crystal, int resolution, Runnable cancellationCheck) {
        AssociateFamily family = AssociateFamily.of(
                new QuadMesh(new ExactSolver().solve(REGULAR).surface(), resolution, cancellationCheck),
                cancellationCheck);
        patch = new BentCopy.BentPatch(REGULAR, family.at(crystal.bend()), family.at(-crystal.bend()));
        edge = crystal.edge();
    }

    static Weld of(Crystal crystal, int resolution, Runnable cancellationCheck) {
        UnitCell cell = new UnitCell(crystal, resolution, cancellationCheck);
        BentCopy unmoved = new BentCopy(Copy.ORIGINAL, Vec3.ZERO);
        for (BentCopy copy : cell.copies(new BentCopy(
                Copy.ORIGINAL, crystal.patchCentre().minus(cell.centre(unmoved)).times(cell.edge)))) {
            cancellationCheck.run();
            cell.add(copy);
        }
        return cell.weld;
    }

    /** The mean of its corners, in cells. */
    private Vec3 centre(BentCopy copy) {
        return patch.forwards().wires().stream()
                .map(wire -> copy.position(patch, wire.get(0)))
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(0.25 / edge);
    }

    /** One of each copy, up to whole cells. That keeps every chain of half turns short, and so its rounding small. */
    private List<BentCopy> copies(BentCopy first) {
        List<BentCopy> copies = new ArrayList<>(List.of(first));
        for (int next = 0; next < copies.size(); next++) {
            for (int wire = 0; wire < 4; wire++) {
                BentCopy candidate = copies.get(next).across(patch, wire);
                Vec3 centre = centre(candidate);
                if (copies.stream()
                        .map(known -> centre(known).minus(centre))
                        .allMatch(apart -> apart.distanceTo(whole(apart)) > 0.01)) {
                    copies.add(candidate);
                }
            }
            if (copies.size() > MOST_COPIES) {
                throw new IllegalStateException("The copies of the patch do not close up into a cell.");
            }
        }
        return copies;
    }

    private static Vec3 whole(Vec3 point) {
        return new Vec3(Math.rint(point.x()), Math.rint(point.y()), Math.rint(point.z()));
    }

    private void add(BentCopy copy) {
        TriangleMesh mesh = patch.forwards().triangles();
        List<SurfacePoint> points = IntStream.range(0, mesh.vertices().size())
                .mapToObj(k -> copy.point(patch, k, edge))
                .toList();
        for (Triangle triangle : mesh.triangles()) {
            Triangle facing = copy.turn().isFlipped() ? triangle.reversed() : triangle;
            fold(List.of(points.get(facing.a()), points.get(facing.b()), points.get(facing.c())), 0);
        }
    }

    /** Splits a polygon where it passes from cell to cell along this axis and the later ones, and moves each part into the cube. */
    private void fold(List<SurfacePoint> polygon, int axis) {
        if (polygon.size() < 3) {
            return;
        }
        if (axis == 3) {
            weld.add(polygon);
            return;
        }
        double face = Math.rint(polygon.get(0).position().coordinate(axis));
        List<SurfacePoint> above = new ArrayList<>();
        List<SurfacePoint> below = new ArrayList<>();
        for (int k = 0; k < polygon.size(); k++) {
            SurfacePoint point = polygon.get(k);
            SurfacePoint next = polygon.get((k + 1) % polygon.size());
            double height = heightAbove(face, point, axis);
            double nextHeight = heightAbove(face, next, axis);
            if (height >= 0) {
                above.add(Weld.at(point, point.position().with(axis, height)));
            }
            if (height <= 0) {
                below.add(Weld.at(point, point.position().with(axis, 1 + height)));
            }
            if (height * nextHeight < 0) {
                SurfacePoint cut = CrystalMesh.between(point, next, height / (height - nextHeight));
                above.add(Weld.at(cut, cut.position().with(axis, 0)));
                below.add(Weld.at(cut, cut.position().with(axis, 1)));
            }
        }
        fold(above, axis + 1);
        fold(below, axis + 1);
    }

    private static double heightAbove(double face, SurfacePoint point, int axis) {
        double height = point.position().coordinate(axis) - face;
        return Math.abs(height) < Weld.TOLERANCE ? 0 : height;
    }
}
