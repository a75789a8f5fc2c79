package dev.soapfilm.scene;

import dev.soapfilm.geometry.Keyed;

/** Lines that can be drawn over the surfaces. */
public enum Layer implements Keyed {
    RULINGS("Threads (rulings)"),
    GRID("Solver's grid"),
    ISOLINES("Contours (isolines)"),
    SECTION("Cross-section"),
    FORCES("Pull on the wires"),
    ANGLES("Angles where films meet"),
    AXES("Axes"),
    FLOOR("Floor and shadow");

    private final String label;

    Layer(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
