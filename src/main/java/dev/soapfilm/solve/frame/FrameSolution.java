package dev.soapfilm.solve.frame;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.PlateauAngle;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.solve.triangles.Net;
import dev.soapfilm.solve.triangles.NetMesh;
import dev.soapfilm.solve.triangles.NetSurface;
import dev.soapfilm.solver.Film;
import dev.soapfilm.solver.FrameFilm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The outcome of a solve on a frame. Each film has a cell of its own in the square of u and v.
 *
 * @param solution as for any wire; its area is extrapolated, and its film's is that of the triangles
 * @param surface the solution's film
 */
public record FrameSolution(Frame frame, FilmResult solution, NetSurface surface) implements FrameFilm {
    @Override
    public double area() {
        return solution.area();
    }

    @Override
    public double errorEstimate() {
        return solution.errorEstimate();
    }

    @Override
    public boolean converged() {
        return solution.converged();
    }

    @Override
    public String remark() {
        return solution.remark();
    }

    /** 6, 9 or 13. Film k hangs on wire k, and the cube's last is its central one. */
    public int filmCount() {
        return FilmPattern.of(frame.kind()).films().size();
    }

    @Override
    public List<List<Vec3>> lines() {
        Net net = surface.net();
        return FilmPattern.of(frame.kind()).chains(net.subdivision()).stream()
                .map(chain -> Arrays.stream(chain).mapToObj(net::position).toList())
                .toList();
    }

    @Override
    public Angles filmAngles() {
        return PlateauAngle.range(angles(), false).orElseThrow();
    }

    @Override
    public Angles lineAngles() {
        return PlateauAngle.range(angles(), true).orElseThrow();
    }

    List<PlateauAngle> angles() {
        FilmPattern pattern = FilmPattern.of(frame.kind());
        return Stream.concat(
                        PlateauAngles.betweenFilms(pattern, surface).stream(),
                        PlateauAngles.betweenLines(pattern, surface.net(), converged()).stream())
                .toList();
    }

    @Override
    public List<Film.Triangles> films(int resolution) {
        if (resolution < 2 || resolution > 512) {
            throw new BadInputException("The resolution must be from 2 to 512, but it is " + resolution + ".");
        }
        NetMesh mesh = surface.mesh(resolution, () -> {});
        return IntStream.range(0, filmCount())
                .mapToObj(film -> triangles(mesh, film))
                .toList();
    }

    private static Film.Triangles triangles(NetMesh mesh, int film) {
        Map<Integer, Integer> numbers = new LinkedHashMap<>();
        List<Integer> indices = new ArrayList<>();
        List<Triangle> triangles = mesh.triangles().triangles();
        for (int corner = 0; corner < 3 * triangles.size(); corner++) {
            if (mesh.film(corner / 3) == film) {
                indices.add(
                        numbers.computeIfAbsent(triangles.get(corner / 3).corner(corner), unused -> numbers.size()));
            }
        }
        return new Film.Triangles(
                numbers.keySet().stream().map(mesh.triangles()::position).toList(), indices);
    }
}
