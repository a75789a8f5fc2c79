package dev.soapfilm.app.model;

import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.part.Handle;
import dev.soapfilm.text.PlainWords;
import java.util.List;

/** What the pointer and the Enter key do in the picture. */
public enum Tool implements Keyed {
    MOVE("Drag a corner, and the film follows. Drag elsewhere to turn the view."),
    ADD("Click an edge, or empty space, to put a corner there. Drag the corner to place it."),
    JOIN("Click two corners to join them, or to take their edge away."),
    ARC("Drag an edge to bend it. Delete makes it straight again."),
    POP("Click a sheet to pop it."),
    BLOW("Press on the film, and hold to blow a bubble."),
    PROBE("Click the film to measure it there, or beside it to take the probe away.");

    private final String hint;

    Tool(String hint) {
        this.hint = hint;
    }

    public String label() {
        return PlainWords.capitalised(key());
    }

    /** The digit whose key chooses it. */
    public int digit() {
        return List.of(values()).indexOf(this) + 1;
    }

    /** One line for the status bar. */
    public String hint() {
        return hint;
    }

    /** How it is worked without a mouse. */
    public String keys() {
        return switch (this) {
            case MOVE -> "The full stop picks a corner, and the arrow keys move it.";
            case ADD -> "Enter puts a corner on the edge that the full stop has picked, or else in empty space.";
            case JOIN -> "Pick each corner with the full stop or its letter, and press Enter.";
            case ARC -> "The full stop picks an edge, and the arrow keys bend it.";
            case POP -> "The full stop picks a sheet, and Enter pops it.";
            case BLOW -> "Hold Enter to blow at the film's middle, or on the sheet that the full stop has picked.";
            case PROBE -> "The full stop picks a sheet, and Enter puts the probe on it.";
        };
    }

    /** Whether it takes hold of handles of this kind. */
    public boolean grips(Handle.Kind kind) {
        return switch (this) {
            case MOVE -> true;
            case ADD -> kind != Handle.Kind.PART;
            case JOIN -> kind == Handle.Kind.CORNER;
            case ARC -> kind == Handle.Kind.EDGE;
            case POP, BLOW, PROBE -> false;
        };
    }

    /** Whether there is anything for it to do. A bent film has left its wires, and a crystal has none. */
    boolean appliesTo(FilmScene scene, boolean hasFilm) {
        Boundary boundary = scene.boundary();
        boolean onWire = boundary.isWire() && scene.display().bend() == 0;
        return switch (this) {
            case MOVE, ARC -> onWire && boundary.handles().stream().anyMatch(handle -> grips(handle.kind()));
            case ADD -> onWire;
            case JOIN -> onWire && boundary.wireframe().corners().size() > 1;
            case POP, BLOW -> onWire && hasFilm && scene.display().periodic() == 0;
            case PROBE -> hasFilm;
        };
    }
}
