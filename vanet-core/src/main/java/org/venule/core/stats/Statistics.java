package org.venule.core.stats;

/** The results of one module of one node, such as its application. */
public interface Statistics {
    /** Sets a value that is written when the node ends. */
    void scalar(String name, double value);

    /** The series of that name, which is made on first use. */
    Series series(String name);
}
