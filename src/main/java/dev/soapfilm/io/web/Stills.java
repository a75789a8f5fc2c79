package dev.soapfilm.io.web;

import dev.soapfilm.analysis.ViewData;
import dev.soapfilm.analysis.plot.Plot;
import dev.soapfilm.figure.Box;
import dev.soapfilm.figure.Figure;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.figure.picture.Moment;
import dev.soapfilm.figure.picture.Picture;
import dev.soapfilm.figure.picture.PictureSettings;
import dev.soapfilm.figure.picture.PictureSize;
import dev.soapfilm.figure.picture.Pictures;
import dev.soapfilm.figure.plot.PlotPainter;
import dev.soapfilm.figure.raster.Images;
import dev.soapfilm.io.image.PngEncoder;
import dev.soapfilm.scene.FilmScene;

/** The part of a page that needs no script: for each exhibit a still picture, its areas, and a lesson's text and plots. */
record Stills(PageStyle style, Runnable cancellationCheck) {
    private static final PictureSize SCENE = new PictureSize(1000, 800, null);

    /** Smaller, since a lesson has many. */
    private static final PictureSize STEP = new PictureSize(700, 560, null);

    private static final Box PLOT = new Box(0, 0, 720, 440);

    String section(Exhibit exhibit) {
        Moment moment = exhibit.first();
        Background background = Background.of(style.theme(moment.display()));
        PictureSettings settings = new PictureSettings(
                exhibit.offersChoices() ? SCENE : STEP,
                background,
                false,
                style.titlesPanels(moment.display()) ? null : "",
                style.letters(),
                null);
        FilmScene scene = exhibit.scene();
        ViewData data = moment.data(ViewData.SCREEN, cancellationCheck);
        Picture still = Pictures.of(
                Figure.of(data, moment.display(), background.theme(), exhibit.floor()), scene.camera(), settings, "");
        String areas = Descriptions.areas(moment);
        StringBuilder html = new StringBuilder("<section>\n")
                .append(Markup.image("still", png(still), Descriptions.of(moment, areas, data)))
                .append("<p class=\"still\">" + Markup.text(areas) + "</p>\n");
        if (!exhibit.text().isEmpty()) {
            html.append("<p>" + Markup.text(exhibit.text()) + "</p>\n");
        }
        exhibit.plots().forEach(plot -> html.append(plot(plot, background)));
        return html.append("</section>\n").toString();
    }

    private String plot(Plot plot, Background background) {
        Picture picture = new Picture(
                (int) PLOT.width(), (int) PLOT.height(), background, null, painter -> new PlotPainter(plot, PLOT, 2)
                        .paint(painter, background.theme()));
        return Markup.image("plot", png(picture), "A plot: " + plot.title());
    }

    private byte[] png(Picture picture) {
        return PngEncoder.bytes(Images.ofMoving(picture, cancellationCheck), cancellationCheck);
    }
}
