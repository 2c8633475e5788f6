package org.venule.core.demo;

import org.venule.core.event.Message;

/**
 * The message of {@code TraCIDemo11p}: a car stands on that road.
 *
 * @param roadId SUMO's edge
 */
public record RoadWarning(String roadId) implements Message {}
