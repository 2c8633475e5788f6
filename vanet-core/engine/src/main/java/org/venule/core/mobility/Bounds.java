package org.venule.core.mobility;

/** A rectangle on the map, in metres. */
public record Bounds(double left, double bottom, double right, double top) {
    public boolean contains(double x, double y) {
        return x >= left && x <= right && y >= bottom && y <= top;
    }

    /** With a margin on each side. */
    public Bounds grownBy(double meters) {
        return new Bounds(left - meters, bottom - meters, right + meters, top + meters);
    }
}
