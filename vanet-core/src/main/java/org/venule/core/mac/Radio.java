package org.venule.core.mac;

import org.venule.core.radio.Channel;
import org.venule.core.radio.Transmission;
import org.venule.core.units.Time;

/** A node's radio, as its MAC sees it. */
public interface Radio {
    /** The time from winning access to the frame going on air. No node can affect another any sooner. */
    long TURNAROUND = Time.MICROSECOND;

    /** The short interframe space. No node answers a frame any sooner. */
    long SIFS = 32 * Time.MICROSECOND;

    /** Sends a frame that starts {@link #TURNAROUND} or more from now. The radio counts as sending at once. */
    void send(Transmission transmission);

    void tune(Channel channel);

    /** Whether the radio neither sends, nor is locked on to a frame, nor hears energy above its threshold. */
    boolean isClear();

    boolean isLocked();

    /** When the frame ends that the radio sends or is locked on to; a time that has passed if there is none. */
    long occupiedUntil();

    Foresight foresight();

    /** How many radios there are, as a measure of how densely frames follow each other. */
    int population();

    /** Guesses the next frame, in place of any earlier guess. */
    void expect(long start, Channel channel, double powerMw);
}
