package dev.soapfilm.bench;

import dev.soapfilm.Tools;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.solve.frame.FrameShapes;
import dev.soapfilm.solve.frame.FrameSolution;
import dev.soapfilm.solve.frame.FrameSolver;
import dev.soapfilm.solve.frame.ReferenceFrames;
import dev.soapfilm.solve.triangles.MeshMethod;
import dev.soapfilm.solver.FilmListener;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Races the frames against Surface Evolver to the same accuracy, in processor time, from the same flat films. */
public final class FrameRace {
    private static final int[] SIZES = {4, 6, 8, 10, 12, 16, 20, 24, 32, 48, 64};

    /** Refinements and Lagrange order. */
    private static final int[][] RECIPES = {{0, 1}, {0, 2}, {0, 3}, {0, 4}, {0, 5}, {1, 2}, {1, 3}, {1, 4}, {2, 2}};

    private static final double[] TARGETS = {1e-5, 1e-6};
    private static final Pattern REPORT = Pattern.compile("(?m)^AT ([-+.e\\d]+) ([.\\d]+)$");

    private FrameRace() {}

    private record Result(double error, double millis, String how) {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<ReferenceFrames.Row> rows = ReferenceFrames.rows();
        for (int n : new int[] {6, 16, 4}) {
            rows.forEach(row -> ours(row, n));
        }
        System.out.println(
                "| Frame | Error | Evolver ms | Recipe | Soapfilm ms | N | Ratio |\n" + "|---".repeat(7) + "|");
        for (ReferenceFrames.Row row : rows) {
            List<Result> rivals = new ArrayList<>();
            for (int[] recipe : RECIPES) {
                rivals.addAll(evolver(row, recipe[0], recipe[1]));
            }
            for (double target : TARGETS) {
                Result none = new Result(1, Double.POSITIVE_INFINITY, "none");
                Result rival = rivals.stream()
                        .filter(one -> one.error() <= target)
                        .min(Comparator.comparingDouble(Result::millis))
                        .orElse(none);
                Result own = IntStream.of(SIZES)
                        .filter(n -> error(row, n) <= target)
                        .mapToObj(n -> ours(row, n))
                        .findFirst()
                        .orElse(none);
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %.0e | %.2f | %s | %.2f | %s | %.1f |%n",
                        row.name(),
                        target,
                        rival.millis(),
                        rival.how(),
                        own.millis(),
                        own.how(),
                        rival.millis() / own.millis());
            }
        }
        for (Frame.Kind kind : Frame.Kind.values()) {
            drag(Frame.regular(kind));
        }
    }

    private static double error(ReferenceFrames.Row row, int n) {
        FrameSolution solution = new FrameSolver(MeshMethod.PINKALL_POLTHIER, n).solve(row.frame());
        return solution.converged() ? Math.abs(solution.area() / row.area() - 1) : 1;
    }

    private static Result ours(ReferenceFrames.Row row, int n) {
        double least = Double.POSITIVE_INFINITY;
        double error = 1;
        for (double end = millis() + 150; millis() < end; ) {
            double start = millis();
            error = error(row, n);
            least = Math.min(least, millis() - start);
        }
        return new Result(error, least, String.valueOf(n));
    }

    private static double millis() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6;
    }

    private static void drag(Frame frame) {
        FrameSolution last = FrameSolver.PREVIEW.solve(frame);
        double[] times = new double[40];
        for (int k = 0; k < times.length; k++) {
            double start = millis();
            last = FrameSolver.PREVIEW.solve(
                    frame.withCorner(0, new Vec3(-0.005 * k, 0, 0.002 * k)), last, FilmListener.NONE);
            last.surface().mesh(16, () -> {});
            times[k] = millis() - start;
        }
        Arrays.sort(times);
        System.out.printf(
                Locale.ROOT,
                "Preview and mesh of a dragged %s: median %.1f ms, longest %.1f ms%n",
                frame.kind().key(),
                times[times.length / 2],
                times[times.length - 1]);
    }

    /** Every area that Evolver passes through, in a new process and again after a reload. */
    private static List<Result> evolver(ReferenceFrames.Row row, int refinements, int order)
            throws IOException, InterruptedException {
        Path file = Files.createTempFile("soapfilm", ".fe");
        String report = " quiet off; printf \"AT %.17g %.6f\\n\", total_area, clock - started; quiet on;\n";
        Files.writeString(
                file,
                model(row.frame()) + "read\nquiet on; started := clock; g 5; hessian_seek;" + report
                        + " r; g 3; hessian_seek;".repeat(refinements) + (order > 1 ? " lagrange " + order + ";" : "")
                        + (" hessian_seek;" + report).repeat(5));
        String output = Tools.run(
                        file.getParent(),
                        "load \"" + file + "\"\nquit 0\n",
                        "env",
                        Evolver.KEEP_MEMORY,
                        "evolver",
                        file.toString())
                .output();
        Files.delete(file);
        return REPORT.matcher(output)
                .results()
                .map(found -> new Result(
                        Math.abs(Double.parseDouble(found.group(1)) / row.area() - 1),
                        1000 * Double.parseDouble(found.group(2)),
                        refinements + " refinements, order " + order))
                .toList();
    }

    private static String model(Frame frame) {
        TriangleMesh mesh = FrameShapes.rough(frame).mesh(1, true, () -> {}).triangles();
        Adjacency sides = mesh.adjacency();
        StringBuilder text = new StringBuilder("vertices\n");
        for (int k = 0; k < mesh.vertices().size(); k++) {
            Vec3 p = mesh.position(k);
            text.append(k + 1 + " " + p.x() + " " + p.y() + " " + p.z()
                    + (frame.corners().stream().anyMatch(corner -> corner.distanceTo(p) == 0) ? " fixed\n" : "\n"));
        }
        text.append("edges\n");
        StringBuilder faces = new StringBuilder("faces");
        for (int side = 0; side < sides.halfEdges(); side++) {
            int first = sides.first(side);
            if (first == side) {
                text.append(side + 1 + " " + (sides.from(side) + 1) + " " + (sides.to(side) + 1)
                        + (sides.isOnBoundary(side) ? " fixed\n" : "\n"));
            }
            faces.append(side % 3 == 0 ? "\n" + (side / 3 + 1) : "")
                    .append(sides.from(side) == sides.from(first) ? " " : " -")
                    .append(first + 1);
        }
        return text.append(faces).append('\n').toString();
    }
}
