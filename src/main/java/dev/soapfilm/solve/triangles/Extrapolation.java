package dev.soapfilm.solve.triangles;

import dev.soapfilm.geometry.Area;
import java.util.ArrayList;
import java.util.List;

/** Richardson's extrapolation of the areas of ever finer nets, whose error falls as the square of their spacing. */
public final class Extrapolation {
    private Extrapolation() {}

    /** The numbers of parts on the way to the finest, each about twice the last, from {@code least} or just above. */
    public static List<Integer> ladder(int finest, int least) {
        List<Integer> parts = new ArrayList<>(List.of(finest));
        while (parts.get(0) > least && (parts.get(0) + 1) / 2 >= least) {
            parts.add(0, (parts.get(0) + 1) / 2);
        }
        return parts;
    }

    /**
     * From one or more results, the coarsest first. The estimate is the last correction times a factor for caution, the
     * change in the extrapolated value, and what the iteration has left undone.
     */
    public static Area of(List<MeshRelaxation.Result> results, double caution) {
        int last = results.size() - 1;
        MeshRelaxation.Result fine = results.get(last);
        if (last == 0) {
            // One net says nothing of its own error, so the same surface is also measured on a coarser one.
            Net coarse = fine.net().cutInto((fine.net().parts() + 1) / 2);
            return of(List.of(new MeshRelaxation.Result(coarse, coarse.area(), 0, false), fine), caution);
        }
        double area = limit(results.get(last - 1), fine);
        double correction = Math.abs(area - fine.area());
        double change =
                last > 1 ? Math.abs(area - limit(results.get(last - 2), results.get(last - 1))) : 4 * correction;
        double residual = Math.max(fine.residual(), results.get(last - 1).residual());
        double undone = fine.area() * (1e-13 + residual * (0.01 + 100 * residual));
        return new Area(area, caution * (correction + change) + undone);
    }

    private static double limit(MeshRelaxation.Result coarse, MeshRelaxation.Result fine) {
        double ratio = (double) fine.net().parts() / coarse.net().parts();
        return fine.area() + (fine.area() - coarse.area()) / (ratio * ratio - 1);
    }
}
