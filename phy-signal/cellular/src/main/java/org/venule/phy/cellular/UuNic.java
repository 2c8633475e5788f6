package org.venule.phy.cellular;

import org.venule.core.app.AreaCast;
import org.venule.core.nic.Nic;
import org.venule.core.nic.NicContext;
import org.venule.phy.medium.NicType;
import org.venule.phy.medium.NodeRadios;

/**
 * The type of a terminal's NIC. It works once its run has {@link CellularNetwork#enrol enrolled} it.
 *
 * @param powerMw the greatest with which it sends
 * @param fixedMcs for both directions; negative for link adaptation
 */
public record UuNic(double powerMw, int fixedMcs) implements NicType {
    public static final String NAME = AreaCast.NIC;

    /** The module below a node that has the keys and results of its cellular NIC. */
    public static final String MODULE = "nic.uu";

    @Override
    public Nic create(NicContext context, NodeRadios radios) {
        return new Terminal(this, context, radios.fates());
    }
}
