package org.venule.phy.cellular;

import java.util.List;
import java.util.Optional;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.channel.CellBudget;
import org.venule.phy.cellular.channel.CellLayout;
import org.venule.phy.medium.FateStream;

/** A run's cellular network, to look at. It changes only in global events, and asking changes nothing. */
public interface CellularView {
    CellularSettings settings();

    /** The sites, their cells, and the budget of a link to any place. */
    CellLayout layout();

    /** The address of a site's node, by its index in the layout. */
    int addressOf(int site);

    /** Empty for a terminal that no cell serves, and for any other address. */
    Optional<Cell> servingCell(int address);

    /** Those of all cells in range of a terminal, at its place of the last step; empty for any other address. */
    List<CellBudget> budgetsOf(int address);

    /** Where to watch the blocks that direct radios hear, which they do only on a band that they share. */
    FateStream emissions();
}
