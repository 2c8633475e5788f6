package org.venule.core.stats;

/**
 * The results of one module of one node, such as its application. Venule implements this interface, and later releases
 * may add methods.
 */
public interface Statistics {
    /** Sets a value that is written when the node ends, in place of any earlier one of that name. */
    void scalar(String name, double value);

    /** The series of that name, which is made on first use. */
    Series series(String name);
}
