package dev.soapfilm.geometry;

/** The hyperbolic paraboloid through four corners, h = u v: the obvious saddle, and the start of every iteration. */
public final class BilinearPatch implements Surface {
    private final Quadrilateral boundary;
    private final Frame frame;

    public BilinearPatch(Quadrilateral boundary) {
        this.boundary = boundary;
        this.frame = Frame.of(boundary);
    }

    @Override
    public Quadrilateral boundary() {
        return boundary;
    }

    @Override
    public SurfacePoint at(double u, double v) {
        return frame.point(u, v, new HeightJet(u * v, v, u, 0, 1, 0));
    }

    /** Where the patch of a concave planar boundary folds over itself, every layer counts. */
    @Override
    public Area area() {
        return new BilinearArea(frame).integrate();
    }
}
