package org.venule.core.app;

import java.util.List;
import org.venule.core.mobility.SumoDomain;

/** A junction. All of it is part of the map. */
public final class SumoJunction extends SumoObject {
    SumoJunction(Sumo sumo, String id) {
        super(sumo, SumoDomain.JUNCTION, id);
    }

    /** Its middle. */
    public Node.Position position() {
        return Sumo.position(ask(0x42));
    }

    /** Its outline. */
    public List<Node.Position> shape() {
        return ask(0x4e).items().stream().map(Sumo::position).toList();
    }
}
