package org.venule.core.stats;

import java.util.List;

/**
 * Takes results as they come. It is called from global events only, in an order that no kernel affects. A module is a
 * path below the node, such as {@code appl}.
 */
public interface ResultSink {
    /** Discards everything. */
    ResultSink NONE = new ResultSink() {};

    default void scalar(String node, String module, String name, double value) {}

    default void summary(String node, String module, String name, Summary summary) {}

    /** Begins a vector, and returns the number under which its values follow. */
    default int beginVector(String node, String module, String name) {
        return 0;
    }

    /** Continues a vector with the first {@code count} entries of the arrays, which the caller will use again. */
    default void values(int vector, long[] times, double[] values, int count) {}

    /** Begins a file of the applications, unless it has been begun. The columns may be empty. */
    default void beginFile(String name, List<String> columns) {}

    default void line(String file, String text) {}

    /** @param cells strings and immutable numbers */
    default void row(String file, List<Object> cells) {}
}
