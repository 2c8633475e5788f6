package org.venule.scenarios.cli;

import java.util.List;

/**
 * A way in which a run ends.
 *
 * @param slip what a user's class does; see {@link Slips}
 * @param places where it does so
 * @param words parts of what the command prints
 */
record Ending(String slip, List<String> places, Mishap mishap, int status, Results results, List<String> words) {
    /** What happens to the run from outside. From {@link #OWN_PROCESS} on, it needs a process of its own. */
    enum Mishap {
        NONE,
        BAD_INPUT,
        FULL_DISK,
        OWN_PROCESS,
        SMALL_HEAP,
        SIGTERM_WHEN_STUCK,
        SIGTERM_WHEN_WARNED,
        SIGTERM_WHILE_SAVING,
        SIGKILL_WHILE_SAVING,
        CTRL_C,
        SIGKILL,
        DEATH_OF_SUMO,
        SIGTERM_WHILE_SUMO_HANGS;

        boolean needsProcess() {
            return compareTo(OWN_PROCESS) >= 0;
        }

        /** The others have recorded traffic. */
        boolean hasSumo() {
            return compareTo(CTRL_C) >= 0 || this == SIGTERM_WHEN_WARNED;
        }
    }

    /** What the folder holds afterwards. */
    enum Results {
        COMPLETE,
        SO_FAR,
        SUMMARY_ALONE,
        PARTS_ALONE,
        NONE
    }

    private static final String ANYWHERE = "start timer reception move work finish layer model";
    private static final String SOURCE_LINE = "(Wrong.java:";
    private static final String NODE = "Wrong of node[3]";

    static final List<Ending> WAYS = List.of(
            of("loop", "worker", Mishap.SIGTERM_WHEN_WARNED, 143, Results.SO_FAR, "warning", "of node[", SOURCE_LINE),
            of("", "", Mishap.CTRL_C, 130, Results.SO_FAR, "incomplete: interrupted", "node-0.pcap"),
            of("", "", Mishap.DEATH_OF_SUMO, 1, Results.SO_FAR, "venule: ", "SUMO", "node-0.pcap"),
            of("", "", Mishap.SIGKILL, 137, Results.PARTS_ALONE),
            of("", "", Mishap.SIGTERM_WHILE_SAVING, 143, Results.COMPLETE, "Fingerprint"),
            of("exit", "worker", Mishap.OWN_PROCESS, 1, Results.SO_FAR, "System.exit", "of node[", SOURCE_LINE),
            of("packets", "everywhere", Mishap.SMALL_HEAP, 1, Results.SO_FAR, "of node[", "limit of the heap"),
            of("hoard", "work", Mishap.SMALL_HEAP, 1, Results.NONE, "does not fit", "VENULE_HEAP=512m"),
            of("", "", Mishap.NONE, 0, Results.COMPLETE, "3.000 s with 5 nodes"),
            of("end", "timer", Mishap.NONE, 0, Results.COMPLETE, "2.000 s with 5 nodes"),
            of("", "", Mishap.BAD_INPUT, 2, Results.NONE, "venule: "),
            of("", "", Mishap.FULL_DISK, 1, Results.SUMMARY_ALONE, "the disk is full", "scalars.sca"),
            of("throw", ANYWHERE, Mishap.NONE, 1, Results.SO_FAR, "NumberFormatException", SOURCE_LINE),
            of("error", "reception finish model", Mishap.NONE, 1, Results.SO_FAR, "of its own", SOURCE_LINE),
            of("recurse", "timer", Mishap.NONE, 1, Results.SO_FAR, "StackOverflowError", SOURCE_LINE),
            flood("packets", "start layer", "1,000,000 packets sent within 1 ms"),
            flood("refused", "timer", "100,000 packets refused"),
            flood("queue", "timer", "1,000,000 packets waiting"),
            flood("timers", "timer", "1,000,000 timers waiting"),
            flood("zero-delay", "reception", "1,000,000 timers set within 1 ms"),
            flood("picosecond", "timer", "1,000,000 timers set within 1 ms"),
            flood("commands", "move", "1,000,000 commands to SUMO"),
            flood("log", "timer", "1,000,000 lines of log"),
            flood("values", "timer", "4,000,000 values"));

    /** Other forms of the ways that need a JVM of their own. */
    static final List<Ending> VARIANTS = List.of(
            of("loop", "finish model", Mishap.SIGTERM_WHEN_STUCK, 143, Results.SO_FAR, "held up", SOURCE_LINE),
            of("spin", "reception start", Mishap.SIGTERM_WHEN_STUCK, 143, Results.SO_FAR, NODE, SOURCE_LINE),
            of("creep", "timer", Mishap.SIGTERM_WHEN_STUCK, 143, Results.SO_FAR, "incomplete"),
            of("", "", Mishap.SIGTERM_WHILE_SUMO_HANGS, 143, Results.SO_FAR, "incomplete"),
            of("", "", Mishap.SIGKILL_WHILE_SAVING, 137, Results.PARTS_ALONE),
            of("exit", "finish model thread", Mishap.OWN_PROCESS, 1, Results.SO_FAR, "System.exit", SOURCE_LINE),
            of("exit", "constructor", Mishap.OWN_PROCESS, 1, Results.NONE, "System.exit", SOURCE_LINE),
            of("lines", "timer", Mishap.SMALL_HEAP, 1, Results.SO_FAR, NODE, "lines for files"));

    private static Ending of(String slip, String places, Mishap mishap, int status, Results results, String... words) {
        return new Ending(slip, List.of(places.split(" ")), mishap, status, results, List.of(words));
    }

    private static Ending flood(String slip, String places, String limit) {
        return of(slip, places, Mishap.NONE, 1, Results.SO_FAR, "of node[3]", "limit of " + limit, SOURCE_LINE);
    }
}
