package org.venule.core.mac;

/** What a radio can do with the news that it is likely to send. It changes no result, only the wall time. */
public enum Foresight {
    NONE,
    /** Other threads start on the frame's attenuation, so each better guess is welcome. */
    BACKGROUND,
    /** The event that brings the news computes the attenuation, beside other nodes' events under a parallel kernel. */
    IN_EVENT
}
