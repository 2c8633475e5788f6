package org.venule.phy.cellular;

import org.venule.core.app.AreaCast;
import org.venule.core.failure.InputException;
import org.venule.core.nic.Nic;
import org.venule.core.nic.NicContext;
import org.venule.phy.medium.NicType;
import org.venule.phy.medium.NodeRadios;

/**
 * The type of a terminal's NIC.
 *
 * @param powerMw the greatest with which it sends
 * @param fixedMcs for both directions; negative for link adaptation
 * @param floorMw it drops the weaker copies of direct radios' frames
 */
public record UuNic(double powerMw, int fixedMcs, double floorMw) implements NicType {
    public static final String NAME = AreaCast.NIC;

    /** The module below a node that has the keys and results of its cellular NIC. */
    public static final String MODULE = "nic.uu";

    @Override
    public Nic create(NicContext context, NodeRadios radios) {
        CellularNetwork network = radios.network(CellularNetwork.class)
                .orElseThrow(() -> new InputException(
                        context.unit().name(),
                        "it has the NIC " + NAME + ", and this run has no base stations for it",
                        "Name that NIC in a nicType that no expression chooses, in a run of Venule's own."));
        Terminal terminal = new Terminal(this, context, radios.fates());
        radios.attach(context, network.enrol(terminal));
        return terminal;
    }
}
