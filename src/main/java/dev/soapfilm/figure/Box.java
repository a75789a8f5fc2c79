package dev.soapfilm.figure;

/** A rectangle of a picture, with y downwards. */
public record Box(double x, double y, double width, double height) {
    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public double centreX() {
        return x + width / 2;
    }

    public double centreY() {
        return y + height / 2;
    }

    public boolean contains(double px, double py) {
        return px >= x && px < right() && py >= y && py < bottom();
    }

    /** A square round a point. */
    public static Box around(double x, double y, double reach) {
        return new Box(x - reach, y - reach, 2 * reach, 2 * reach);
    }

    /** The area that the two have in common. */
    public double overlap(Box other) {
        return Math.max(0, Math.min(right(), other.right()) - Math.max(x, other.x))
                * Math.max(0, Math.min(bottom(), other.bottom()) - Math.max(y, other.y));
    }

    public Box inset(double left, double top, double right, double bottom) {
        return new Box(x + left, y + top, Math.max(1, width - left - right), Math.max(1, height - top - bottom));
    }
}
