package org.venule.core.geonet;

/**
 * The header of the basic transport protocol.
 *
 * @param isInteractive whether it is BTP-A, which names a port for answers, and not BTP-B
 * @param sourcePortOrInfo the source port of BTP-A, or the destination port's info of BTP-B
 */
public record Btp(boolean isInteractive, int destinationPort, int sourcePortOrInfo) {
    /** The length of either header. */
    public static final int BYTES = 4;

    /** The well-known port of CAMs. */
    public static final int CAM_PORT = 2001;

    /** The well-known port of DENMs. */
    public static final int DENM_PORT = 2002;

    /** Refuses what no header can hold. */
    public Btp {
        if ((destinationPort | sourcePortOrInfo) >>> Short.SIZE != 0) {
            throw new IllegalArgumentException(
                    "ports are 0 to 65535, not " + destinationPort + " and " + sourcePortOrInfo);
        }
    }

    /** BTP-B, as ETSI's services use it. */
    public static Btp to(int port) {
        return new Btp(false, port, 0);
    }
}
