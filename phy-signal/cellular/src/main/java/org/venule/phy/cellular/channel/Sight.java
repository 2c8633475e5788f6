package org.venule.phy.cellular.channel;

/** Tells whether a building stands on a line on the ground. Any thread may ask. */
@FunctionalInterface
public interface Sight {
    /** A map without buildings. */
    Sight OPEN = (fromX, fromY, toX, toY) -> false;

    /** No antenna sees another, however high they are. */
    Sight HIDDEN = (fromX, fromY, toX, toY) -> true;

    boolean isBlocked(double fromX, double fromY, double toX, double toY);
}
