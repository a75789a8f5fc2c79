package dev.soapfilm.figure.material;

import dev.soapfilm.geometry.Vec3;

/** The colours that a thin film of water reflects. See docs/pictures.md, "Looks". */
final class Interference {
    static final double REFRACTIVE_INDEX = 1.33;

    private Interference() {}

    /** The thickness times √(n² - sin² i), for light that arrives at the angle i. */
    static double opticalPath(double nanometres, double cosine) {
        return nanometres * Math.sqrt(REFRACTIVE_INDEX * REFRACTIVE_INDEX - 1 + cosine * cosine);
    }

    /** Linear red, green and blue from white light, of which the share sin²(2π path / λ) is reflected. */
    static Vec3 colour(double path) {
        Vec3 reflected = Vec3.ZERO;
        Vec3 white = Vec3.ZERO;
        for (int wavelength = 390; wavelength <= 730; wavelength += 5) {
            Vec3 seen = response(wavelength);
            reflected = reflected.plus(Math.pow(Math.sin(2 * Math.PI * path / wavelength), 2), seen);
            white = white.plus(seen);
        }
        return new Vec3(reflected.x() / white.x(), reflected.y() / white.y(), reflected.z() / white.z());
    }

    /** The CIE 1931 observer, by the single-lobe fits of Wyman, Sloan and Shirley, carried to sRGB's primaries. */
    private static Vec3 response(double wavelength) {
        Vec3 xyz = new Vec3(
                1.065 * bell((wavelength - 595.8) / 33.33) + 0.366 * bell((wavelength - 446.8) / 19.44),
                1.014 * bell(Math.log(wavelength / 556.3) / 0.075),
                1.839 * bell(Math.log(wavelength / 449.8) / 0.051));
        return new Vec3(
                xyz.dot(new Vec3(3.2406, -1.5372, -0.4986)),
                xyz.dot(new Vec3(-0.9689, 1.8758, 0.0415)),
                xyz.dot(new Vec3(0.0557, -0.2040, 1.0570)));
    }

    private static double bell(double x) {
        return Math.exp(-x * x / 2);
    }
}
