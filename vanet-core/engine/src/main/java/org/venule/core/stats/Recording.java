package org.venule.core.stats;

/** Which of a node's results the user wants. A module is a path below the node, such as {@code nic.mac1609_4}. */
public interface Recording {
    boolean wantsScalar(String module, String name);

    boolean wantsVector(String module, String name);

    /** Series ignore values before this time. */
    long warmUpEnd();
}
