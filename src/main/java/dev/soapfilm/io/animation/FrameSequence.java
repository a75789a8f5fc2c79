package dev.soapfilm.io.animation;

import dev.soapfilm.figure.picture.Animation;
import dev.soapfilm.figure.raster.Images;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.function.DoubleConsumer;

/** Draws an animation's frames one at a time, and reports how far it has got. */
record FrameSequence(Animation animation, DoubleConsumer progress, Runnable cancellationCheck) {
    /** Takes each frame in turn. */
    interface Sink {
        void accept(int index, BufferedImage image) throws IOException;
    }

    int count() {
        return animation.settings().frames();
    }

    int fps() {
        return animation.settings().fps();
    }

    BufferedImage draw(int index) {
        return Images.ofMoving(animation.frame(index), cancellationCheck);
    }

    void each(Sink sink) throws IOException {
        for (int index = 0; index < count(); index++) {
            sink.accept(index, draw(index));
            progress.accept((index + 1.0) / count());
        }
    }
}
