package org.venule.core.nic;

/**
 * An object that is about to be used, with others of its kind. A town's nodes do not fit the processor's cache, and
 * following one node's references means waiting for memory at each. Reading the same step of many nodes in one loop
 * lets these waits overlap.
 */
public interface Prefetchable {
    /** How many references away from the object the deepest read lies. */
    int DEPTH = 2;

    /**
     * Reads what will be needed at this many references from the object, from 1 to {@link #DEPTH}, and changes nothing.
     * It returns any number that depends on the reads, or the compiler would drop them.
     */
    default int prefetch(int depth) {
        return 0;
    }
}
