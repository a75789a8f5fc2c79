package dev.soapfilm.scene;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.shape.CornerLoop;
import dev.soapfilm.scene.shape.FormulaLoop;
import dev.soapfilm.scene.shape.FrameShape;
import dev.soapfilm.scene.shape.LoopShape;
import dev.soapfilm.scene.shape.PointLoop;
import dev.soapfilm.text.CornerText;
import dev.soapfilm.text.LengthUnit;
import dev.soapfilm.text.NumberText;
import dev.soapfilm.text.PointList;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A boundary from the texts that name it on the command line or in the clipboard. Lengths take the first unit named. */
public final class BoundaryText {
    /** Compiled where it is used, since every command loads this class and few have an arc. */
    private static final String ARC = "(?s)\\s*(\\d{1,4})\\s*=(.*)";

    private final List<String> notices = new ArrayList<>();
    private final List<LoopShape> loops = new ArrayList<>();
    private @Nullable LengthUnit unit;

    /** Starts from a boundary, to bend or smooth it. */
    public static BoundaryText of(Boundary boundary) {
        BoundaryText text = new BoundaryText();
        text.loops.addAll(boundary.loops().loops());
        text.unit = boundary.unit();
        return text;
    }

    /** What the user should know of how the texts were read. */
    public List<String> notices() {
        return notices;
    }

    public BoundaryText add(PointList list) {
        loops.add(PointLoop.through(converted(list)));
        notices.addAll(list.notices());
        return this;
    }

    public BoundaryText addCurve(String formula) {
        loops.add(FormulaLoop.parse(formula));
        return this;
    }

    /** Takes "K=x,y,z". Edges count from 1, and on through the second loop. */
    public void bend(String arc) {
        Matcher parts = Pattern.compile(ARC).matcher(arc);
        if (!parts.matches()) {
            throw new BadInputException(
                    "An arc must be written like 1=0.5,0,0.3, but it is " + NumberText.quote(arc) + ".");
        }
        List<Vec3> through = converted(CornerText.read(parts.group(2)));
        if (through.size() != 1) {
            throw new BadInputException(
                    "An arc passes through one point, but " + NumberText.quote(arc) + " has " + through.size() + ".");
        }
        int edge = Integer.parseInt(parts.group(1)) - 1;
        int before = 0;
        for (int k = 0; k < loops.size(); k++) {
            if (loops.get(k) instanceof CornerLoop loop) {
                if (edge >= before && edge < before + loop.corners().size()) {
                    if (loop.arcs().containsKey(edge - before)) {
                        throw new BadInputException("Edge " + (edge + 1) + " is given two arcs.");
                    }
                    loops.set(k, loop.withArc(edge - before, through.get(0)));
                    return;
                }
                before += loop.corners().size();
            }
        }
        throw new BadInputException("There is no edge " + (edge + 1) + " to bend; the corners make " + before + ".");
    }

    /** Passes a spline through the corners of each loop that has any. */
    public void smooth() {
        loops.replaceAll(shape -> shape instanceof CornerLoop loop ? loop.withSmooth(true) : shape);
    }

    /** The boundary, which keeps what {@code base} remembers of r and d. */
    public Boundary over(Boundary base) {
        return base.withLoops(loops).withUnit(unit);
    }

    public boolean isEmpty() {
        return loops.isEmpty();
    }

    /** The one list of corners as those of a whole frame. */
    public Boundary asFrame(Frame.Kind kind) {
        if (loops.size() != 1 || !(loops.get(0) instanceof CornerLoop loop)) {
            throw new BadInputException("A " + kind.key() + " takes one list of " + kind.cornerCount() + " corners.");
        }
        return Boundary.DEFAULT
                .withShape(new FrameShape(new Frame(kind, loop.corners())))
                .withUnit(unit);
    }

    private List<Vec3> converted(PointList list) {
        LengthUnit own = list.unit();
        unit = unit == null ? own : unit;
        double factor = own == null || unit == null ? 1 : own.convert(1, unit);
        return factor == 1
                ? list.points()
                : list.points().stream().map(point -> point.times(factor)).toList();
    }
}
