package dev.soapfilm;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.Require;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.WireNetwork;
import dev.soapfilm.solve.FilmChoice;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solve.Solvers;
import dev.soapfilm.solver.Film;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.solver.SoapFilm;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A result on any network, as the library gives it out. */
final class NetworkFilm extends ResultAdapter implements SoapFilm {
    private final Network wire;
    private final SolverChoice choice;

    NetworkFilm(Network wire, SolverChoice choice, FilmResult result) {
        super(result);
        this.wire = wire;
        this.choice = choice;
    }

    static Network network(WireNetwork given) {
        Require.given("network", given);
        Map<Integer, Vec3> arcs = new HashMap<>();
        List<Network.Link> links = new ArrayList<>();
        for (WireNetwork.Edge edge : given.edges()) {
            arcs.compute(links.size(), (index, none) -> edge.through());
            links.add(new Network.Link(edge.from(), edge.to()));
        }
        return Network.union(Stream.concat(
                        Stream.of(Network.of(given.corners(), links, arcs)),
                        given.loops().stream().map(Network::of))
                .toList());
    }

    @Override
    public int sheets() {
        return result.film().topology().sheets();
    }

    @Override
    public int tripleLines() {
        return result.film().topology().tripleLines();
    }

    @Override
    public int tetrahedralPoints() {
        return result.film().topology().tetrahedralPoints();
    }

    @Override
    public boolean orientable() {
        return result.film().topology().orientable();
    }

    @Override
    public List<SoapFilm.Bubble> bubbles() {
        return result.film().bubbles().stream()
                .map(bubble -> new SoapFilm.Bubble(bubble.volume(), bubble.pressure()))
                .toList();
    }

    @Override
    public SoapFilm.Mesh mesh(int resolution) {
        Film.Triangles triangles = WireFilm.triangles(result.film()
                .weldedMesh(WireFilm.requireResolution(resolution), () -> {})
                .triangles());
        return new SoapFilm.Mesh(triangles.points(), triangles.indices());
    }

    @Override
    public SoapFilm pop(Vec3 near) {
        Require.given("point", near);
        return after(new FilmChoice.Pop(near));
    }

    @Override
    public SoapFilm blow(double volume, @Nullable Vec3 at) {
        return after(new FilmChoice.Blow(volume, at));
    }

    private SoapFilm after(FilmChoice.Action action) {
        SolverChoice next = choice.withFilm(Solvers.meshed(wire, result).then(action));
        return new NetworkFilm(wire, next, Solvers.solve(wire, next, null, FilmListener.NONE));
    }
}
