package org.venule.core.radio;

/**
 * The sending of a packet by an application, as the packet carries it through layers, NICs and hops. The measures
 * follow a packet by it. Venule implements this interface, and later releases may add methods.
 */
public interface Handover {
    /** The address of the node whose application has sent the packet, or whose layer has made it. */
    int origin();

    /** When that happened. */
    long time();
}
