package dev.soapfilm.solve.sheets;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.BaseMesh.Anchor;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import dev.soapfilm.solve.mesh.RefinedFilm;
import dev.soapfilm.solve.mesh.Refinement;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Base meshes that come from somewhere other than a dip. */
public final class StartingMeshes {
    /** About as many triangles as a dip has. */
    private static final int RESOLUTION = 16;

    private static final int ROUGH_PARTS = 2;

    /** Points closer than this share of the wire's size are one. */
    private static final double TOUCHING = 1e-9;

    private StartingMeshes() {}

    /** A guess at the usual films, if the wire has the edges of a tetrahedron, a prism or a cube in their order. */
    public static Optional<BaseMesh> ofFrame(Network network) {
        return FramePattern.of(network).map(pattern -> pattern.layout(pattern.guess()).base);
    }

    /** Where a u and v lie on the usual films of such a frame, as scenes before version 3 pinned the probe. */
    public static Optional<Vec3> pointOnFrame(Network network, Uv uv) {
        return FramePattern.of(network).map(pattern -> {
            SheetLayout layout = pattern.layout(pattern.guess());
            Place place = requireNonNull(layout.chart).place(uv);
            RefinedFilm film = Refinement.evenly(network, layout.base, ROUGH_PARTS, StepRule.NEWTON, FilmListener.NONE);
            return MeshFilms.fitted(layout, film.finest()).get().position(place);
        });
    }

    /** Any film on this wire, as a mesh of a few hundred triangles or more that can be followed and popped. */
    public static BaseMesh sampled(Network network, FilmSurface film) {
        if (film instanceof SheetSurface sheets && sheets.baseMesh().isPresent()) {
            Triangulation triangles = sheets.sampling(RESOLUTION);
            return triangles.mesh.toBaseMesh().movedTo(triangles.atVertices(sheets.fitted()::position));
        }
        TriangleMesh mesh =
                film.weldedMesh(RESOLUTION, () -> {}).triangles().withoutCollapsedEdges(TOUCHING * network.diameter());
        List<Vec3> positions =
                new ArrayList<>(mesh.vertices().stream().map(Vertex::position).toList());
        WireSearch search = new WireSearch(network);
        Map<Integer, Anchor> anchors = new HashMap<>();
        for (TriangleMesh.Edge side : mesh.boundary()) {
            Anchor anchor = search.nearest(positions.get(side.from()));
            anchors.put(side.from(), anchor);
            positions.set(side.from(), anchor.on(network.edges()));
        }
        return new BaseMesh(positions, mesh.triangles(), anchors, List.of());
    }
}
