package org.venule.core.den;

/** The kind of an event, by the numbers of ETSI TS 102 894-2. */
public record CauseCode(int cause, int subCause) {
    /** Roadworks of any kind. */
    public static final CauseCode ROADWORKS = new CauseCode(3, 0);

    /** A vehicle that stands, for a reason that is not known. */
    public static final CauseCode STATIONARY_VEHICLE = new CauseCode(94, 0);

    /** The electronic emergency brake light. */
    public static final CauseCode EMERGENCY_BRAKING = new CauseCode(99, 1);

    /** Refuses what no DENM can hold. */
    public CauseCode {
        if ((cause | subCause) >>> Byte.SIZE != 0) {
            throw new IllegalArgumentException("cause codes are 0 to 255, not " + cause + " and " + subCause);
        }
    }
}
