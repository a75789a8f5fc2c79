package dev.soapfilm.app.viewport;

import dev.soapfilm.figure.Layout;
import dev.soapfilm.render.raster.Rasteriser;
import java.nio.IntBuffer;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** Draws through the rasteriser that also exports pictures. */
final class SoftwareRenderer implements Renderer {
    /** A moving picture with more pixels than this is drawn smaller and stretched. */
    private static final double QUICK_PIXELS = 1.5e6;

    private final ImageView view = new ImageView();
    private final Queue<int[]> spareBuffers = new ConcurrentLinkedQueue<>();
    private PixelBuffer<IntBuffer> screen = buffer(1, 1);

    @Override
    public Node node() {
        return view;
    }

    @Override
    public Runnable prepare(Layout layout, double pixelRatio, boolean fine, Runnable cancellationCheck) {
        double ratio =
                fine ? pixelRatio : Math.min(pixelRatio, Math.sqrt(QUICK_PIXELS / (layout.width() * layout.height())));
        Rasteriser rasteriser = new Rasteriser(layout, ratio, fine ? 2 : 1);
        int width = rasteriser.width();
        int height = rasteriser.height();
        int[] spare = spareBuffers.poll();
        int[] pixels = spare != null && spare.length >= width * height ? spare : new int[width * height];
        rasteriser.draw(pixels, layout.figure().theme().background, fine ? 2 : 1, cancellationCheck);
        return () -> {
            if (screen.getWidth() != width || screen.getHeight() != height) {
                screen = buffer(width, height);
                view.setImage(new WritableImage(screen));
            }
            screen.updateBuffer(target -> {
                System.arraycopy(pixels, 0, target.getBuffer().array(), 0, width * height);
                return new Rectangle2D(0, 0, width, height);
            });
            view.setFitWidth(layout.width());
            view.setFitHeight(layout.height());
            spareBuffers.add(pixels);
        };
    }

    /** Unlike a plain WritableImage, this takes our pixels without converting them to bytes and back. */
    private static PixelBuffer<IntBuffer> buffer(int width, int height) {
        return new PixelBuffer<>(
                width, height, IntBuffer.allocate(width * height), PixelFormat.getIntArgbPreInstance());
    }
}
