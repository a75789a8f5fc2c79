package dev.soapfilm.scene.shape;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.periodic.Crystal;
import dev.soapfilm.wire.Wireframe;
import java.util.List;

/** A cube of a crystal, with this many unit cells along each edge. It has no wires, and nothing to drag. */
public record CrystalShape(Crystal crystal, int cells) implements Shape {

    public CrystalShape {
        Crystal.requireCells(cells);
    }

    @Override
    public Wireframe wireframe() {
        return Crystal.wireframe(cells);
    }

    @Override
    public List<Handle> handles() {
        return List.of();
    }

    @Override
    public Shape withHandleAt(Handle handle, Vec3 position) {
        return this;
    }

    public String name() {
        return switch (crystal) {
            case SCHWARZ_P -> "Schwarz P";
            case SCHWARZ_D -> "Schwarz D";
            case GYROID -> "Gyroid";
        };
    }

    @Override
    public String describe() {
        return name() + ", " + (cells == 1 ? "one cell" : cells * cells * cells + " cells");
    }
}
