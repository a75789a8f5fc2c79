package dev.soapfilm.app.viewport;

import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.raster.Rasteriser;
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

    private static final int RESTING_THREADS = Runtime.getRuntime().availableProcessors();

    /** The solver and JavaFX need cores too. */
    private static final int MOVING_THREADS = Math.max(1, RESTING_THREADS - 2);

    private final ImageView view = new ImageView();
    private final Queue<int[]> spareBuffers = new ConcurrentLinkedQueue<>();
    private Screen screen = Screen.of(1, 1);

    /**
     * JavaFX may still be drawing the last refresh from this one. New pixels in it would appear only in the rectangles that
     * it repaints, such as those round a moving handle.
     */
    private Screen earlier = Screen.of(1, 1);

    /** Unlike a plain WritableImage, this takes our pixels without converting them to bytes and back. */
    private record Screen(PixelBuffer<IntBuffer> buffer, WritableImage image) {
        static Screen of(int width, int height) {
            PixelBuffer<IntBuffer> buffer = new PixelBuffer<>(
                    width, height, IntBuffer.allocate(width * height), PixelFormat.getIntArgbPreInstance());
            return new Screen(buffer, new WritableImage(buffer));
        }
    }

    @Override
    public Node node() {
        return view;
    }

    @Override
    public void beginRefresh() {
        Screen free = earlier;
        earlier = screen;
        screen = free;
    }

    @Override
    public Runnable prepare(Layout layout, double pixelRatio, boolean fine, Runnable cancellationCheck) {
        return prepare(
                new Rasteriser(layout, fine ? pixelRatio : quick(layout, pixelRatio), fine ? 2 : 1),
                layout,
                fine ? RESTING_THREADS : MOVING_THREADS,
                cancellationCheck);
    }

    /** Prepares a frame of the background and the floors alone. */
    Runnable prepareFloors(Layout layout, double pixelRatio) {
        return prepare(Rasteriser.ofFloors(layout, quick(layout, pixelRatio)), layout, MOVING_THREADS, () -> {});
    }

    private static double quick(Layout layout, double pixelRatio) {
        return Math.min(pixelRatio, Math.sqrt(QUICK_PIXELS / (layout.width() * layout.height())));
    }

    private Runnable prepare(Rasteriser rasteriser, Layout layout, int threads, Runnable cancellationCheck) {
        int width = rasteriser.width();
        int height = rasteriser.height();
        int[] spare = spareBuffers.poll();
        int[] pixels = spare != null && spare.length >= width * height ? spare : new int[width * height];
        rasteriser.draw(pixels, layout.figure().theme().background, threads, cancellationCheck);
        return () -> {
            if (screen.buffer().getWidth() != width || screen.buffer().getHeight() != height) {
                screen = Screen.of(width, height);
            }
            screen.buffer().updateBuffer(target -> {
                System.arraycopy(pixels, 0, target.getBuffer().array(), 0, width * height);
                return new Rectangle2D(0, 0, width, height);
            });
            view.setImage(screen.image());
            view.setFitWidth(layout.width());
            view.setFitHeight(layout.height());
            spareBuffers.add(pixels);
        };
    }
}
