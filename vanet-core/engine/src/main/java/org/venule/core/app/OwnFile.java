package org.venule.core.app;

/**
 * A text file of the applications in the run's folder, in UTF-8. Any number of nodes may write to one file: its lines
 * are in the order of their simulated times, and then of the nodes' addresses. Venule implements this interface, and
 * later releases may add methods.
 */
public interface OwnFile {
    /** Appends a line. */
    void line(String text);

    /** Appends a line of CSV, with quotes where a cell needs them. */
    void row(Object... cells);
}
