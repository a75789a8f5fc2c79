package dev.soapfilm;

import dev.soapfilm.film.FilmResult;

/** What each of the library's kinds of film says of its result. */
abstract class ResultAdapter {
    final FilmResult result;

    ResultAdapter(FilmResult result) {
        this.result = result;
    }

    public double area() {
        return result.area();
    }

    public double errorEstimate() {
        return result.errorEstimate();
    }

    public boolean converged() {
        return result.converged();
    }

    public String remark() {
        return result.remark();
    }
}
