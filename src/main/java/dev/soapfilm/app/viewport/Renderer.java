package dev.soapfilm.app.viewport;

import dev.soapfilm.figure.Layout;
import javafx.scene.Node;

/** Shows the 3D part of a figure. */
interface Renderer {
    Node node();

    /**
     * Does the heavy work off the JavaFX thread, and returns what is left to do on it.
     *
     * @param pixelRatio screen pixels for each of the layout's
     * @param fine whether there is time for the best quality
     */
    Runnable prepare(Layout layout, double pixelRatio, boolean fine, Runnable cancellationCheck);

    /** Comes once in each of the screen's refreshes that shows new frames, before the first of them. */
    void beginRefresh();
}
