package dev.soapfilm.scene;

import dev.soapfilm.geometry.Keyed;

/** What the picture shows. */
public enum View implements Keyed {
    BILINEAR("Bilinear"),
    MINIMAL("Minimal"),
    DIFFERENCE("Difference"),
    MEAN_CURVATURE("Mean curvature"),
    ALL("All four"),
    OVERLAY("Both overlaid"),
    GAUSSIAN_CURVATURE("Gaussian curvature"),
    ERROR("Distance from exact");

    private final String label;

    View(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
