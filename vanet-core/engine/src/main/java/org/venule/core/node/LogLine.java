package org.venule.core.node;

/** One line of a node's log, at its simulated time. The module is the application's, such as {@code appl}. */
public record LogLine(long time, String node, String module, String text) {}
