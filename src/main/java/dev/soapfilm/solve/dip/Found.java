package dev.soapfilm.solve.dip;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.solve.mesh.RefinedFilm;

/** A film at rest: the coarse mesh that says how it hangs on the wire, and the digits that refining that gave. */
public record Found(BaseMesh base, RefinedFilm refined) {
    public double area() {
        return refined.area().value();
    }
}
