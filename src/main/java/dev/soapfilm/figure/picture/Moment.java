package dev.soapfilm.figure.picture;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.ViewData;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.View;

/**
 * What a motion shows at one time.
 *
 * @param label how far the motion has come, in a few characters; empty where nothing changes but the camera
 */
public record Moment(Analysis analysis, Display display, String label) {
    public ViewData data(int resolution, Runnable cancellationCheck) {
        return ViewData.of(analysis, display, resolution, cancellationCheck);
    }

    public Moment in(View view) {
        return new Moment(analysis, display.edit(draft -> draft.view = view), label);
    }
}
