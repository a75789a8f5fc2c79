package dev.soapfilm.app.viewport;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.Notes;
import dev.soapfilm.analysis.ViewData;
import dev.soapfilm.app.model.LatestTask;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.Figure;
import dev.soapfilm.figure.Floor;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Wording;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.PanelPlan;
import dev.soapfilm.scene.camera.Camera;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Builds figures and renders them off the JavaFX thread: quickly while things move, and finely once they rest. */
final class RenderPipeline {
    private static final long REST_MILLIS = 120;

    /** A finished solve is followed by another only while a key is held, and a held key repeats sooner than this. */
    private static final long SOLVED_REST_MILLIS = 60;

    /** A finished figure with more triangles than this gives way to its draft while the camera moves. */
    private static final int MOST_MOVING_TRIANGLES = 36_000;

    private final Renderer renderer;
    private final LatestTask building;
    private final LatestTask rendering;
    private final Consumer<Presented> onShown;
    private final FrameQueue<Finished> finished = new FrameQueue<>();
    private long lastRequest;
    private @Nullable Request submitted;
    private @Nullable Analysis newestPreview;

    /** The last figure, and the last draft; only the building thread touches them. */
    private @Nullable Built built;

    private @Nullable Built draft;

    /** What a figure is made from. */
    record Content(Analysis analysis, boolean preview, Display display, Theme theme) {}

    /** What a frame is made from. While a corner is dragged the floor is held, since depth is judged against it. */
    record Request(
            Content content,
            Camera camera,
            double width,
            double height,
            double unit,
            double pixelRatio,
            boolean moving,
            boolean holdsFloor) {
        Request previewing(Analysis analysis) {
            return new Request(
                    new Content(analysis, true, content.display(), content.theme()),
                    camera,
                    width,
                    height,
                    unit,
                    pixelRatio,
                    moving,
                    holdsFloor);
        }
    }

    /**
     * A frame that has reached the scene graph.
     *
     * @param notes how the film is shown, which the window says beside the picture and not over it
     * @param figureReady the time at which its meshes and fields were finished, on the clock of System.nanoTime
     */
    record Presented(Request request, Layout layout, List<String> notes, boolean fine, long figureReady) {}

    /** A frame that waits for the screen, with what is left to do on the JavaFX thread. */
    private record Finished(Runnable present, Presented frame) {}

    /** {@code held} says that its floor is that of the figure before. */
    private record Built(Content content, int resolution, boolean held, Figure figure, List<String> notes) {
        boolean serves(Request request) {
            return content.equals(request.content()) && (!held || request.holdsFloor());
        }

        int triangles() {
            return figure.panels().stream()
                    .flatMap(panel -> panel.meshes().stream())
                    .mapToInt(coloured -> coloured.mesh().triangles().size())
                    .sum();
        }
    }

    RenderPipeline(Renderer renderer, LatestTask building, LatestTask rendering, Consumer<Presented> onShown) {
        this.renderer = renderer;
        this.building = building;
        this.rendering = rendering;
        this.onShown = onShown;
    }

    /** Redraws the last request with a preview that the JavaFX thread has yet to hear of. */
    synchronized void preview(Analysis analysis) {
        newestPreview = analysis;
        if (submitted != null) {
            submit(submitted.previewing(analysis));
        }
    }

    synchronized void request(Request request) {
        submit(request.content().preview() && newestPreview != null ? request.previewing(newestPreview) : request);
    }

    synchronized boolean isLatest(Request request) {
        return request.equals(submitted);
    }

    /** For the start of each of JavaFX's pulses. */
    void showDueFrame() {
        List<Finished> due = finished.takeDue();
        if (!finished.isEmpty()) {
            Platform.requestNextPulse();
        }
        if (!due.isEmpty()) {
            renderer.beginRefresh();
            due.forEach(frame -> frame.present().run());
            onShown.accept(due.get(due.size() - 1).frame());
        }
    }

    private void submit(Request request) {
        if (request.equals(submitted)) {
            return;
        }
        long now = System.nanoTime();
        boolean hurried = submitted == null
                || request.moving()
                || request.content().preview()
                || now - lastRequest < TimeUnit.MILLISECONDS.toNanos(REST_MILLIS);
        boolean solved = submitted != null
                && !request.moving()
                && !request.content().analysis().equals(submitted.content().analysis());
        lastRequest = now;
        submitted = request;
        building.submit(ticket -> {
            if (hurried) {
                // A draft is finished even if a newer request waits, or a quick drag would never see one.
                draw(request, now, false, () -> {});
                ticket.linger(solved ? SOLVED_REST_MILLIS : REST_MILLIS);
            }
            draw(request, now, true, ticket::throwIfCancelled);
        });
    }

    private Built figure(Request request, boolean fine, Runnable cancellationCheck) {
        if (built != null
                && built.serves(request)
                && (fine ? built.resolution() == ViewData.SCREEN : built.triangles() <= MOST_MOVING_TRIANGLES)) {
            return built;
        } else if (!fine && draft != null && draft.serves(request)) {
            return draft;
        }
        Content content = request.content();
        int resolution = fine ? ViewData.SCREEN : ViewData.DRAFT;
        ViewData data = ViewData.of(content.analysis(), content.display(), resolution, cancellationCheck);
        Floor held = built != null && request.holdsFloor() ? built.figure().floor() : null;
        ViewData unnoted = new ViewData(data.wireframe(), data.copies(), data.copyWires(), data.panels(), List.of());
        Built made = new Built(
                content,
                resolution,
                held != null,
                Figure.of(unnoted, content.display(), content.theme(), held),
                Notes.onDisplay(data, content.analysis()));
        built = !fine && built != null && built.serves(request) ? built : made;
        draft = fine ? draft : made;
        return made;
    }

    private void draw(Request request, long asked, boolean fine, Runnable cancellationCheck) {
        Built made = figure(request, fine, cancellationCheck);
        long figureReady = System.nanoTime();
        // The window names the wire, so the plain film needs no title.
        boolean plain = request.content().display().panels().equals(List.of(PanelPlan.FILM));
        Layout layout = Layout.of(
                made.figure(),
                request.camera(),
                request.width(),
                request.height(),
                request.unit(),
                new Wording(plain ? "" : null, "", true, null));
        rendering.submit(ticket -> {
            Runnable present = renderer.prepare(layout, request.pixelRatio(), fine, cancellationCheck);
            finished.add(new Finished(present, new Presented(request, layout, made.notes(), fine, figureReady)), asked);
            Platform.requestNextPulse();
        });
    }
}
