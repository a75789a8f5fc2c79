package dev.soapfilm.app.viewport;

import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Painter;

/** What one tool makes of the pointer and the keys. A drag that it does not take turns the view. */
interface ToolControl {
    /** Returns whether a press here would take hold of something. */
    boolean hover(Spot spot);

    /** The pointer has left the picture, or is turning it. */
    default void unhover() {}

    /** Returns whether it takes the drag that follows. */
    default boolean press(Spot spot) {
        return false;
    }

    default void drag(Spot spot) {}

    /** Ends a drag that it took. */
    default void release(Spot spot) {}

    /** A click whose press it did not take. */
    default void click(Spot spot) {}

    /** Picks the next thing to work on, or the one before. */
    void step(int steps);

    default void pressEnter() {}

    default void releaseEnter() {}

    /** Lets go of whatever it has begun. */
    default void reset() {}

    /** Draws over the picture what a press would do. */
    default void paint(Painter painter, Layout layout) {}
}
