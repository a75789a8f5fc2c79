package dev.soapfilm.app.viewport;

import dev.soapfilm.analysis.Outcome;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Lettering;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.part.Handle;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The 3D view with its lettering and handles. */
public final class Viewport extends Region {
    private final Workbench bench;
    private final Renderer renderer;
    private final RenderPipeline pipeline;
    private final NodePainter lettering = new NodePainter();
    private final Handles handles;
    private final ToolControls tools;
    private final NodePainter toolMarks = new NodePainter();
    private final CameraGlide glide;
    private RenderPipeline.@Nullable Presented shown;
    private boolean handlesMoved;
    private ObjLongConsumer<Layout> frameListener = (layout, figureReady) -> {};

    public Viewport(Workbench bench, boolean gpu) {
        this.bench = bench;
        renderer = gpu ? new GpuRenderer() : new SoftwareRenderer();
        pipeline = new RenderPipeline(renderer, bench.task("figure"), bench.task("renderer"), this::present);
        bench.solver.setPreviewListener(pipeline::preview);
        handles = new Handles(bench);
        tools = new ToolControls(this, bench, handles);
        toolMarks.node().setId("tool-marks");
        glide = new CameraGlide(bench.model, this::redraw);
        bench.draggingCorner.addListener((property, before, after) -> redraw());
        for (Node layer : List.of(renderer.node(), lettering.node(), handles.node(), toolMarks.node())) {
            layer.setManaged(false);
            layer.setMouseTransparent(true);
            getChildren().add(layer);
        }
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        setId("viewport");
        setMinSize(200, 160);
        setFocusTraversable(true);
        setAccessibleText(
                "3D view. The digits choose a tool, the full stop picks what it works on, and Enter or the arrow keys work it.");
        new PointerControl(this, bench, handles, tools).install();
        new KeyControl(this, bench, tools).install();
        for (ObservableValue<?> input : List.<ObservableValue<?>>of(
                bench.model.sceneProperty(),
                bench.solver.outcomeProperty(),
                bench.shownThemeProperty(),
                bench.presenting)) {
            input.addListener((property, before, after) -> redraw());
        }
        Runnable refresh = this::refresh;
        sceneProperty().addListener((property, before, after) -> {
            if (before != null) {
                before.removePreLayoutPulseListener(refresh);
            }
            if (after != null) {
                after.addPreLayoutPulseListener(refresh);
            }
        });
        // Moving the window to another screen changes how many pixels a point has.
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::renderScaleXProperty)
                .subscribe(this::redraw);
        bench.model.sceneProperty().addListener((property, before, after) -> moveHandles());
        bench.selectedHandle.addListener((property, before, after) -> moveHandles());
    }

    /** The layout of what is on screen, once something is. */
    public Optional<Layout> shownLayout() {
        return Optional.ofNullable(shown).map(RenderPipeline.Presented::layout);
    }

    /** Frames the scene anew if this handle has been moved out of sight. */
    void keepInView(int handle) {
        List<Handle> all = bench.model.scene().boundary().handles();
        shownLayout()
                .filter(layout -> handle < all.size()
                        && !CornerKeeper.showsClearly(layout, all.get(handle).position()))
                .ifPresent(layout -> bench.model.fit());
    }

    /** Whether the screen shows the latest request at full quality. */
    public boolean isSettled() {
        return shown != null
                && shown.fine()
                && !handlesMoved
                && !glide.isGliding()
                && pipeline.isLatest(shown.request());
    }

    /** Tells of each frame, with the time at which its meshes and fields were finished. */
    public void setFrameListener(ObjLongConsumer<Layout> listener) {
        frameListener = listener;
    }

    @Override
    protected void layoutChildren() {
        redraw();
    }

    /** Runs before each of the screen's refreshes, so that nothing is placed twice for one. */
    private void refresh() {
        pipeline.showDueFrame();
        if (handlesMoved) {
            handlesMoved = false;
            shownLayout().ifPresent(layout -> {
                handles.place(layout);
                toolMarks.draw(painter -> tools.get().paint(painter, layout));
            });
        }
    }

    private void redraw() {
        Outcome outcome = bench.solver.outcome();
        if (getScene() == null || getWidth() < 1 || getHeight() < 1 || outcome.isPlaceholder()) {
            return;
        }
        FilmScene scene = bench.model.scene();
        boolean presenting = bench.presenting.get();
        RenderPipeline.Request request = new RenderPipeline.Request(
                new RenderPipeline.Content(
                        outcome.analysis(), outcome.previewN() > 0, scene.display(), bench.shownTheme()),
                glide.camera(),
                Math.floor(getWidth()),
                Math.floor(getHeight()),
                presenting
                        ? Math.max(1.4, getScene().getHeight() / 500)
                        : Math.min(
                                Math.max(0.8, getWidth() / 560),
                                Math.max(1, Math.min(1.25, getScene().getHeight() / 860))),
                getScene().getWindow().getRenderScaleX(),
                bench.model.inGestureProperty().get() || glide.isGliding(),
                bench.draggingCorner.get());
        pipeline.request(request);
    }

    private void present(RenderPipeline.Presented frame) {
        boolean lost = shown != null && CornerKeeper.losesCorner(shown.layout(), frame.layout());
        shown = frame;
        bench.notes.set(frame.notes());
        if (lost) {
            bench.model.fit();
        }
        lettering.draw(painter -> new Lettering(painter, frame.layout()).paint());
        handlesMoved = true;
        frameListener.accept(frame.layout(), frame.figureReady());
    }

    /** Has the handles and the tool's marks placed anew before the next refresh. */
    void moveHandles() {
        handlesMoved = true;
        Platform.requestNextPulse();
    }
}
