package dev.soapfilm.solve.mesh;

/** Whether a mesh came to rest, and why not. */
public enum Ending {
    AT_REST(""),
    RESTLESS("The triangles did not come to rest."),
    LINE_COLLAPSES("A line where three sheets meet shrinks to nothing."),
    SHEET_COLLAPSES("A sheet shrinks to nothing."),
    NECK_CLOSES("A neck of the film closes."),
    FOLDS("The triangles fold over each other.");

    private final String remark;

    Ending(String remark) {
        this.remark = remark;
    }

    /** A sentence for the user; empty for a film at rest. */
    public String remark() {
        return remark;
    }
}
