package dev.soapfilm.app.model;

import dev.soapfilm.scene.FilmScene;

/** The ways in which the camera follows an edit. The window frames scenes through {@link SceneModel} alone. */
public enum Framing {
    FIT,
    FACE,
    KEEP_IN_VIEW;

    FilmScene apply(FilmScene scene) {
        return switch (this) {
            case FIT -> scene.fitted();
            case FACE -> scene.facing();
            case KEEP_IN_VIEW -> scene.keptInView();
        };
    }
}
