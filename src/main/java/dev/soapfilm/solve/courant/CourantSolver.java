package dev.soapfilm.solve.courant;

import dev.soapfilm.film.ChartedSurface;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.Findings;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.Examination;
import dev.soapfilm.solve.WireSolver;
import dev.soapfilm.solve.mesh.Refinement;
import dev.soapfilm.solve.sheets.DiscMesh;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.LegendreSeries;
import dev.soapfilm.wire.Loop;
import dev.soapfilm.wire.LoopChecks;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Courant's method: of all harmonic maps of the disc onto one loop, the one with the least Dirichlet integral is the
 * film, and that integral is its area. Each of four edges gets 3N/4 terms, and a smooth loop 2N. It always starts
 * afresh. See R. Courant, "Dirichlet's Principle, Conformal Mapping, and Minimal Surfaces", Interscience, 1950.
 */
public record CourantSolver(int n) implements WireSolver {
    private static final int STEPS = 150;
    private static final int LEAST_NODES = 16;
    private static final int LEAST_TERMS = 8;
    private static final int STRETCH_DEGREE = 16;
    private static final double MAX_EXPONENT = 20;

    /** An area that is known no better than this share of itself is not called converged. */
    private static final double VAGUE = 0.03;

    public CourantSolver {
        Refinement.requireN(n);
    }

    @Override
    public Optional<String> obstacle(Network wire) {
        int loops = wire.loops().size();
        return loops == 1
                ? WireSolver.tooManyCorners("courant", wire)
                : Optional.of("Courant's method maps a disc onto one loop, so it cannot find "
                        + (loops == 2 ? "a tube between two." : "films that meet."));
    }

    @Override
    public FilmResult solve(Network wire, @Nullable FilmResult nearby, FilmListener listener) {
        Loop loop = wire.loops().get(0);
        LoopChecks.requireSpan(loop);
        return new Run(loop, listener).solve();
    }

    private final class Run {
        private final Loop loop;
        private final FilmListener listener;
        private final DiscMesh disc;
        private final double scale;
        private final double stiffness;
        private final List<FilmResult.Iterate> iterates = new ArrayList<>();

        Run(Loop loop, FilmListener listener) {
            this.loop = loop;
            this.listener = listener;
            int shown = Math.max(16, Math.min(64, n));
            disc = new DiscMesh(loop, 4 * shown * shown);
            scale = disc.comparison().surface().area().value();
            stiffness = 0.1 / loop.edges();
        }

        FilmResult solve() {
            int terms = (int) Math.max(
                    LEAST_TERMS,
                    loop.corners().isEmpty()
                            ? 2 * n
                            : Math.ceil(n * Math.min(1.5 / Math.sqrt(loop.edges()), 4.0 / loop.edges())));
            List<Integer> ladder = List.of((terms + 3) / 4, (terms + 1) / 2, terms);
            Bfgs descent = new Bfgs(start(ladder.get(0)), stiffness, listener);
            double[] energies = new double[ladder.size()];
            double undone = 0;
            DouglasEnergy energy = energy(ladder.get(0));
            for (int rung = 0; rung < energies.length; rung++) {
                energy = energy(ladder.get(rung));
                Parametrisation angles = energy.angles;
                undone = descent.minimise(energy, angles.corners, STEPS, (x, residual) -> record(angles, x, residual));
                energies[rung] = energy.at(descent.x()).energy();
            }
            double[] x = descent.x();
            // On a symmetric loop none of the first terms may help, so the slope along further ones is looked at too.
            Parametrisation richer =
                    new Parametrisation(loop, (loop.corners().isEmpty() ? 4 : 2) * terms, 2 * nodes(terms));
            DouglasEnergy.Value check = new DouglasEnergy(richer, scale).at(Arrays.copyOf(x, richer.unknowns));
            double area = check.energy();
            double untried = Arrays.stream(check.gradient().data)
                    .skip(x.length)
                    .map(slope -> slope * slope / stiffness)
                    .sum();
            // If each doubling of the terms gains a fixed share of the last, the rest is a geometric series.
            double gain = Math.abs(energies[1] - energies[2]);
            double ratio = Math.min(0.9, gain / (Math.abs(energies[0] - energies[1]) + Double.MIN_NORMAL));
            double estimate = 3 * gain / (1 - ratio)
                    + 3 * Math.abs(area - energies[2])
                    + scale * (10 * undone + untried + 1e-10)
                    + unresolvedArea(2 * nodes(terms));
            boolean converged = estimate <= VAGUE * area;
            Parametrisation angles = energy.angles;
            boolean sane = area > 0 && estimate < area;
            Area result = sane ? new Area(area, estimate) : new Area(scale, scale);
            ChartedSurface film = disc.through(() -> HarmonicExtension.of(loop, disc, angles, x)::at, false, result);
            FilmResult.Iterate last = iterates.remove(iterates.size() - 1);
            iterates.add(new FilmResult.Iterate(last.index(), last.residual(), film));
            Findings findings = converged ? Examination.ofDisc(film, loop, listener) : Findings.NONE;
            return new FilmResult(
                    film,
                    result.value(),
                    result.errorEstimate(),
                    FilmResult.Status.of(converged),
                    converged
                            ? findings.remark(result.value())
                            : "The Dirichlet integral did not settle, as happens at a narrow neck. Try another method, or a larger N.",
                    List.copyOf(iterates),
                    disc.comparison(),
                    findings);
        }

        /** Allows for waves that so many nodes on each edge alias. */
        private double unresolvedArea(int nodes) {
            int stretches = loop.edges() * Math.max(1, nodes / STRETCH_DEGREE);
            return IntStream.range(0, stretches)
                    .mapToDouble(k -> LegendreSeries.unresolvedArea(t -> loop.at((k + t) / stretches), STRETCH_DEGREE))
                    .sum();
        }

        private static int nodes(int terms) {
            return Math.max(LEAST_NODES, 2 * ((3 * terms + 1) / 2));
        }

        private DouglasEnergy energy(int terms) {
            return new DouglasEnergy(new Parametrisation(loop, terms, nodes(terms)), scale);
        }

        /** The film's angle at a corner is the wire's own or the rest of a full turn. A rough solve with it free says which. */
        private double[] start(int terms) {
            int corners = loop.corners().size();
            double[] angles = new double[corners];
            for (int k = 0; k < corners; k++) {
                Vec3 out = Parametrisation.velocity(loop, k, 0);
                Vec3 back = Parametrisation.velocity(loop, (k + corners - 1) % corners, 1)
                        .times(-1);
                angles[k] = Math.atan2(out.cross(back).length(), out.dot(back));
            }
            Bfgs rough = new Bfgs(new double[corners], stiffness, listener);
            if (corners > 0) {
                rough.minimise(energy(Math.min(terms, 2)), 0, 40, (x, residual) -> {});
            }
            double[] free = rough.x();
            return IntStream.range(0, corners)
                    .mapToDouble(k ->
                            Math.min(MAX_EXPONENT, Math.PI / (free[k] >= 0 ? angles[k] : 2 * Math.PI - angles[k]) - 1))
                    .toArray();
        }

        private void record(Parametrisation angles, double[] x, double residual) {
            listener.throwIfCancelled();
            listener.onStep(iterates.size(), residual);
            ChartedSurface surface = disc.through(() -> HarmonicExtension.of(loop, disc, angles, x)::at, true, null);
            iterates.add(new FilmResult.Iterate(iterates.size(), residual, surface));
        }
    }
}
