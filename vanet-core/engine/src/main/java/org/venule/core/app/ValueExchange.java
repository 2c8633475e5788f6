package org.venule.core.app;

/**
 * An application that exchanges numbers with a Python program which steps the run. Both methods are called between two
 * steps, and never in a run without such a program.
 */
public interface ValueExchange {
    /** Takes what an application publishes. Venule implements this interface, and later releases may add methods. */
    interface Board {
        /** Publishes one number or several under a name. They are copied. */
        void put(String name, double... values);
    }

    /** The program is about to look at the node. */
    default void publish(Board board) {}

    /** The program has given the node values. The application may send, steer and set timers as in any other call. */
    default void onValues(String name, double[] values) {
        throw new UnsupportedOperationException("it takes no values, and is given \"" + name + "\"");
    }
}
