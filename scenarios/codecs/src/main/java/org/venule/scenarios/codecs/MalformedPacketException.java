package org.venule.scenarios.codecs;

/** A packet is cut off, or has a value that its standard does not allow. */
public final class MalformedPacketException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** It has no stack trace, since a device may cause one with every frame. */
    MalformedPacketException(String fault) {
        super(fault, null, false, false);
    }
}
