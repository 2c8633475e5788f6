package org.venule.scenarios.coupling.python;

/** What a program can observe. {@link StateWriter} writes each, and {@code State} in Python describes it. */
enum Observation {
    POSITION,
    SPEED,
    HEADING,
    LOAD,
    NEIGHBOURS,
    RECEIVED,
    RECEPTIONS,
    SENSING,
    RESERVATIONS,
    RESOURCE,
    CELL,
    RSRP_DBM,
    PUBLISHED;

    boolean needsSidelink() {
        return this == SENSING || this == RESERVATIONS || this == RESOURCE;
    }

    boolean needsCells() {
        return this == CELL || this == RSRP_DBM;
    }

    boolean needsNic() {
        return this == LOAD || this == NEIGHBOURS || this == RECEIVED;
    }
}
