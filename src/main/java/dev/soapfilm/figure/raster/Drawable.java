package dev.soapfilm.figure.raster;

/** Something already projected, which any band can draw its share of. */
interface Drawable {
    void draw(Band band);
}
