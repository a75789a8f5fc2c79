package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;

/**
 * Lets lines, sheets and necks shrink away. A small feature goes only if that saves area, so one that is at rest stays
 * however small it is, down to a floor.
 */
final class Merging {
    /** Shares of the local size: below the first a feature goes if that saves area, and below the second it goes. */
    private static final double SMALL = 0.3;

    private static final double FLOOR = 0.015;

    /** A pull may cost area until the film round it has moved. */
    static final int ROUNDS_OF_GRACE = 4;

    private Merging() {}

    /** Returns the number of rearrangements. */
    static int run(Chain chain, int round) {
        int count = 0;
        for (Remeshing.Side side : Remeshing.outside(chain, SMALL, Double.POSITIVE_INFINITY)) {
            boolean ordered = side.one().kind().compareTo(side.other().kind()) <= 0;
            Node gone = ordered ? side.one() : side.other();
            Node kept = ordered ? side.other() : side.one();
            count += gone.valence(kept) > 0 && shrinkEdge(chain, gone, kept, round) ? 1 : 0;
        }
        for (int k = 0, faces = chain.faces.size(); k < faces; k++) {
            Face face = chain.faces.get(k);
            for (int corner = 0; corner < 3 && !face.isRemoved(); corner++) {
                count += flatten(chain, face, face.corner(corner), round) ? 1 : 0;
            }
        }
        return count;
    }

    private static boolean isYoung(Node node, int round) {
        return !node.isOnWire() && round - node.pulledAt <= ROUNDS_OF_GRACE;
    }

    private static boolean shrinkEdge(Chain chain, Node gone, Node kept, int round) {
        double stretch = Remeshing.stretch(gone, kept);
        boolean fixed = gone.isOnWire() && (gone.kind() == Kind.CORNER || !gone.isWiredTo(kept));
        if (stretch > SMALL || fixed || Remeshing.keepsTopology(gone, kept)) {
            return false;
        }
        Vec3 place = gone.kind() == kept.kind() && !kept.isOnWire()
                ? gone.position.towards(kept.position, 0.5)
                : kept.position;
        if (stretch > FLOOR && (isYoung(gone, round) || isYoung(kept, round) || cost(gone, kept, place) >= 0)) {
            return false;
        }
        kept.vanished = gone.position.minus(kept.position).unit();
        kept.position = place;
        chain.merge(gone, kept);
        return true;
    }

    /** The change of area if two neighbours became one at some place. */
    private static double cost(Node gone, Node kept, Vec3 place) {
        double cost = 0;
        for (Face face : kept.star) {
            cost += (face.has(gone) ? 0 : Face.area(place, face.after(kept).position, face.before(kept).position))
                    - face.area();
        }
        for (Face face : gone.star) {
            if (!face.has(kept)) {
                Node after = face.after(gone);
                Node before = face.before(gone);
                Face twin = Chain.find(kept, after, before);
                boolean cancels = twin != null
                        && twin.coefficient
                                .plus(face.coefficient.times(twin.direction(kept, after)))
                                .isZero();
                int copies = twin == null ? 1 : cancels ? -1 : 0;
                cost += copies * Face.area(place, after.position, before.position) - face.area();
            }
        }
        return cost;
    }

    /** Joins a corner of a face to the opposite side, if it has nearly reached it and no flip can part them. */
    private static boolean flatten(Chain chain, Face face, Node apex, int round) {
        Node from = face.after(apex);
        Node to = face.before(apex);
        Vec3 side = to.position.minus(from.position);
        double share = apex.position.minus(from.position).dot(side) / side.dot(side);
        Vec3 foot = from.position.plus(share, side);
        double height = foot.distanceTo(apex.position) / Math.min(apex.size, side.length());
        if (!(share > 0.02 && share < 0.98 && height < SMALL / 2) || (apex.isOnWire() && from.isWiredTo(to))) {
            return false;
        }
        Vec3 place = apex.isOnWire() ? apex.position : foot;
        boolean harmless = apex.kind() == Kind.SHEET && height < SMALL / 4;
        if (height > FLOOR && !harmless) {
            double cost =
                    apex.areaAt(place) - apex.areaAt(apex.position) - Face.area(place, from.position, to.position);
            for (Face other : from.facesWith(to)) {
                Vec3 far = other.opposite(from, to).position;
                if (other != face) {
                    cost += Face.area(from.position, place, far) + Face.area(place, to.position, far) - other.area();
                }
            }
            if (cost >= 0
                    || from.isSmoothTo(to)
                    || isYoung(apex, round)
                    || isYoung(from, round)
                    || isYoung(to, round)) {
                return false;
            }
        }
        Node middle = chain.split(from, to, share);
        Node gone = apex.isOnWire() ? middle : apex;
        Node kept = apex.isOnWire() ? apex : middle;
        boolean rearranges = !Remeshing.keepsTopology(gone, kept);
        kept.vanished = rearranges ? foot.minus(apex.position).unit() : Vec3.ZERO;
        chain.merge(gone, kept);
        return rearranges;
    }
}
