package dev.soapfilm.raster;

import dev.soapfilm.figure.Box;
import dev.soapfilm.figure.Caption;
import dev.soapfilm.figure.Figure;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Lettering;
import dev.soapfilm.figure.Painter;
import dev.soapfilm.figure.Plot;
import dev.soapfilm.figure.PlotPainter;
import dev.soapfilm.figure.SchwarzFigure;
import dev.soapfilm.figure.Study;
import dev.soapfilm.figure.Theme;
import dev.soapfilm.scene.FilmScene;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The one way from a scene or a plot to an image, for the window and the command line alike. */
public final class Pictures {
    private static final int PLOT_WIDTH = 2100;
    private static final int PLOT_HEIGHT = 1500;

    private Pictures() {}

    public static BufferedImage render(Study study, FilmScene scene, PictureSettings settings) {
        int resolution = Math.min(settings.width(), settings.height()) < 400 ? Figure.SCREEN : Figure.PRINT;
        Figure figure = Figure.of(study, scene.display(), settings.background().theme(), resolution);
        Layout layout = Layout.of(
                figure,
                scene.camera(),
                settings.width(),
                settings.height(),
                settings.unit(),
                settings.caption() ? Caption.of(study) : "");
        return render(layout, settings.background(), painter -> new Lettering(painter, layout).paint());
    }

    /** Draws a layout's 3D part, then whatever is to go over it. */
    public static BufferedImage render(Layout layout, Background background, Consumer<Painter> lettering) {
        Rasteriser rasteriser = new Rasteriser(layout, 1, layout.width() * layout.height() <= 1e6 ? 4 : 2);
        BufferedImage image = blank(rasteriser.width(), rasteriser.height(), background);
        rasteriser.draw(pixels(image), background.colour(), Runtime.getRuntime().availableProcessors());
        paint(image, lettering);
        return image;
    }

    public static BufferedImage schwarz(PictureSettings settings) {
        SchwarzFigure figure = new SchwarzFigure(
                settings.width(), settings.height(), settings.background().theme());
        return render(figure.layout(), settings.background(), figure::paintLettering);
    }

    /** Stacks the plots on a white picture. */
    public static BufferedImage render(List<Plot> plots) {
        int each = PLOT_HEIGHT / plots.size();
        BufferedImage image = blank(PLOT_WIDTH, PLOT_HEIGHT, Background.WHITE);
        Arrays.fill(pixels(image), Background.WHITE.colour());
        for (int k = 0; k < plots.size(); k++) {
            PlotPainter plot = new PlotPainter(plots.get(k), new Box(30, 20 + k * each, PLOT_WIDTH - 60, each - 40), 4);
            paint(image, painter -> plot.paint(painter, Theme.LIGHT));
        }
        return image;
    }

    /** The live pixels: premultiplied if the image has alpha, and opaque otherwise. */
    public static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    private static BufferedImage blank(int width, int height, Background background) {
        return new BufferedImage(
                width,
                height,
                background == Background.TRANSPARENT ? BufferedImage.TYPE_INT_ARGB_PRE : BufferedImage.TYPE_INT_RGB);
    }

    private static void paint(BufferedImage image, Consumer<Painter> drawing) {
        Graphics2D graphics = image.createGraphics();
        try {
            drawing.accept(new ImagePainter(graphics));
        } finally {
            graphics.dispose();
        }
    }
}
