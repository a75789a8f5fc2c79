package dev.soapfilm.figure.picture;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.Caption;
import dev.soapfilm.analysis.ViewData;
import dev.soapfilm.analysis.plot.Plot;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.Box;
import dev.soapfilm.figure.Figure;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Lettering;
import dev.soapfilm.figure.plot.PlotPainter;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.camera.Camera;
import java.util.List;

/** The one way from a scene or a plot to a picture, for the window and the command line alike. */
public final class Pictures {
    private static final int PLOT_WIDTH = 2100;
    private static final int PLOT_HEIGHT = 1500;

    private Pictures() {}

    public static Picture of(Analysis analysis, FilmScene scene, PictureSettings settings, Runnable cancellationCheck) {
        int resolution = Math.min(settings.width(), settings.height()) < 400 ? ViewData.SCREEN : ViewData.PRINT;
        ViewData data = ViewData.of(analysis, scene.display(), resolution, cancellationCheck);
        Figure figure = Figure.of(data, scene.display(), settings.background().theme());
        return of(figure, scene.camera(), settings, Caption.of(analysis));
    }

    public static Picture of(Figure figure, Camera camera, PictureSettings settings, String caption) {
        return of(
                        Layout.of(
                                figure,
                                camera,
                                settings.width(),
                                settings.height(),
                                settings.unit(),
                                settings.wording(caption)),
                        settings.background())
                .printedAt(settings.size().pixelsPerInch());
    }

    public static Picture of(Layout layout, Background background) {
        return new Picture((int) layout.width(), (int) layout.height(), background, layout, painter -> new Lettering(
                        painter, layout)
                .paint());
    }

    public static Picture schwarz(PictureSettings settings) {
        SchwarzFigure figure = new SchwarzFigure(
                settings.width(), settings.height(), settings.background().theme());
        return new Picture(
                settings.width(),
                settings.height(),
                settings.background(),
                figure.layout(),
                figure::paintLettering,
                settings.size().pixelsPerInch());
    }

    /** Stacks the plots on white. */
    public static Picture of(List<Plot> plots) {
        int each = PLOT_HEIGHT / plots.size();
        return new Picture(PLOT_WIDTH, PLOT_HEIGHT, Background.WHITE, null, painter -> {
            for (int k = 0; k < plots.size(); k++) {
                new PlotPainter(plots.get(k), new Box(30, 20 + k * each, PLOT_WIDTH - 60, each - 40), 4)
                        .paint(painter, Theme.LIGHT);
            }
        });
    }
}
