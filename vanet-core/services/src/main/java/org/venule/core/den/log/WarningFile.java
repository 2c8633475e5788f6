package org.venule.core.den.log;

import java.util.List;

/** The layout of a run's file of warnings. */
public final class WarningFile {
    /** The file's name. */
    public static final String NAME = "warnings.csv";

    /** Its columns. */
    public static final List<String> COLUMNS = List.of(
            "time_s",
            "event",
            "originator",
            "sequence",
            "cause",
            "nic",
            "node",
            "x_m",
            "y_m",
            "distance_m",
            "delay_s",
            "hops",
            "from_x_m",
            "from_y_m");

    /** The event of a node that a warning concerns as it is triggered. */
    public static final String ADDRESSED = "addressed";

    /** The event of a node's first DENM of a warning. */
    public static final String REACHED = "reached";

    private WarningFile() {}
}
