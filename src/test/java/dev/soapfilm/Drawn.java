package dev.soapfilm;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.ViewData;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.Figure;
import dev.soapfilm.figure.picture.Picture;
import dev.soapfilm.figure.picture.PictureSettings;
import dev.soapfilm.figure.picture.Pictures;
import dev.soapfilm.figure.raster.Images;
import dev.soapfilm.scene.FilmScene;
import java.awt.image.BufferedImage;

/** Figures and images of scenes, made as an export makes them. */
public final class Drawn {
    private Drawn() {}

    public static ViewData data(FilmScene scene, int resolution) {
        return ViewData.of(Analysis.solve(scene), scene.display(), resolution, () -> {});
    }

    public static Figure figure(FilmScene scene, int resolution) {
        return Figure.of(data(scene, resolution), scene.display(), Theme.LIGHT);
    }

    public static Picture picture(FilmScene scene, PictureSettings settings) {
        return Pictures.of(Analysis.solve(scene), scene, settings, () -> {});
    }

    public static BufferedImage image(FilmScene scene, PictureSettings settings) {
        return image(picture(scene, settings));
    }

    public static BufferedImage image(Picture picture) {
        return Images.of(picture, () -> {});
    }
}
