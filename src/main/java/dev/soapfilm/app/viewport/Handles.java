package dev.soapfilm.app.viewport;

import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Projection;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import org.jspecify.annotations.Nullable;

/** The rings round the corners. They follow the scene and not the figure, so they never lag behind the pointer. */
final class Handles {
    private static final double RADIUS = 12;
    private static final double GRAB = 17;
    private static final PseudoClass ACTIVE = PseudoClass.getPseudoClass("active");

    private final Workbench bench;
    private final List<Circle> rings = new ArrayList<>();
    private final Line guide = new Line();
    private final NodePainter depth = new NodePainter();
    private final Group group = new Group(depth.node(), guide);
    private int pointedAt = Workbench.NONE;
    private int guideAxis = Workbench.NONE;

    /** A corner as it is seen in one panel. */
    record Grip(int corner, int cell) {}

    Handles(Workbench bench) {
        this.bench = bench;
        guide.setVisible(false);
        guide.setStrokeWidth(1.5);
        for (int k = 0; k < 16; k++) {
            Circle ring = new Circle();
            ring.setFill(null);
            ring.getStyleClass().add("handle");
            ring.setId("handle-" + Quadrilateral.cornerName(k % 4) + (k < 4 ? "" : k / 4));
            ring.setVisible(false);
            rings.add(ring);
        }
        group.getChildren().addAll(rings);
    }

    Node node() {
        return group;
    }

    /** The nearest handle within reach of a pixel. */
    Optional<Grip> gripAt(double x, double y) {
        ToDoubleFunction<Integer> distance =
                k -> Math.hypot(rings.get(k).getCenterX() - x, rings.get(k).getCenterY() - y);
        return IntStream.range(0, rings.size())
                .boxed()
                .filter(k -> rings.get(k).isVisible()
                        && distance.applyAsDouble(k) <= GRAB * rings.get(k).getRadius() / RADIUS)
                .min(Comparator.comparingDouble(distance))
                .map(k -> new Grip(k % 4, k / 4));
    }

    /** Lights a handle, and draws the axis along which it is held, if any. */
    void point(@Nullable Grip grip, int axis) {
        pointedAt = grip == null ? Workbench.NONE : 4 * grip.cell() + grip.corner();
        guideAxis = axis;
    }

    void place(Layout layout) {
        Quadrilateral points = bench.model.scene().boundary().points();
        guide.setVisible(false);
        int moved = bench.draggingCorner.get() ? pointedAt : bench.selectedCorner.get();
        depth.node().setId("depth-guides");
        depth.draw(painter -> {
            if (moved != Workbench.NONE && moved / 4 < layout.cells().size()) {
                DepthGuides.paint(painter, layout, layout.cells().get(moved / 4).projection(), points.corner(moved));
            }
        });
        for (int k = 0; k < rings.size(); k++) {
            Circle ring = rings.get(k);
            if (k / 4 >= layout.cells().size()) {
                ring.setVisible(false);
                continue;
            }
            Projection projection = layout.cells().get(k / 4).projection();
            Vec3 at = projection.toScreen(points.corner(k));
            ring.setVisible(projection.isBeforeEye(projection.toView(points.corner(k)))
                    && projection.stage().contains(at.x(), at.y()));
            ring.setCenterX(at.x());
            ring.setCenterY(at.y());
            ring.setRadius(RADIUS * layout.unit());
            ring.pseudoClassStateChanged(ACTIVE, k == pointedAt || k % 4 == bench.selectedCorner.get());
            if (k == pointedAt && guideAxis != Workbench.NONE) {
                placeGuide(
                        at,
                        projection.toScreen(
                                points.corner(k).plus(0.01 * projection.camera().radius(), Vec3.axis(guideAxis))),
                        layout.width());
            }
        }
    }

    private void placeGuide(Vec3 at, Vec3 further, double reach) {
        Vec3 arm =
                new Vec3(further.x() - at.x(), further.y() - at.y(), 0).unit().times(reach);
        guide.setStartX(at.x() - arm.x());
        guide.setStartY(at.y() - arm.y());
        guide.setEndX(at.x() + arm.x());
        guide.setEndY(at.y() + arm.y());
        guide.setStroke(NodePainter.colour(Theme.axisColour(guideAxis)));
        guide.setVisible(true);
    }
}
