package org.venule.core.app;

import java.util.Optional;
import org.venule.core.mobility.Vehicle;

/**
 * The truth about a node at the last mobility step.
 *
 * @param position empty for a node that is nowhere, such as a server
 * @param vehicle empty for a node that does not follow the traffic
 */
public record NodeState(int address, String name, Optional<Node.Position> position, Optional<Vehicle> vehicle) {}
