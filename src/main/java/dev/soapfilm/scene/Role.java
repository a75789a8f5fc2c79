package dev.soapfilm.scene;

/** Which of the two surfaces on a boundary. */
public enum Role {
    /** The obvious surface that the film is compared with: on a quadrilateral, the bilinear patch. */
    COMPARISON,
    FILM
}
