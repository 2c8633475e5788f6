package org.venule.phy.sidelink;

import it.unimi.dsi.fastutil.objects.ObjectArrays;
import org.venule.phy.sidelink.pool.Allocation;

/**
 * Tables of the shares that the allocations of a catalogue have in the control information and in the data of one of
 * them. Each is made when it is first needed, because few allocations are ever used. For one thread.
 */
final class Overlaps {
    private final AllocationCatalogue catalogue;
    private double[][] tables = {};

    Overlaps(AllocationCatalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** The table for an allocation of the catalogue. {@link AllocationCatalogue#NONE} and other pools have no share. */
    double[] with(Allocation wanted) {
        int number = catalogue.numberOf(wanted);
        tables = ObjectArrays.grow(tables, catalogue.end());
        if (tables[number] == null || tables[number].length < 2 * catalogue.end()) {
            tables[number] = tabulate(wanted);
        }
        return tables[number];
    }

    static double inControl(double[] table, int allocation) {
        return table[2 * allocation];
    }

    static double inData(double[] table, int allocation) {
        return table[2 * allocation + 1];
    }

    private double[] tabulate(Allocation wanted) {
        Allocation.Blocks control = wanted.control();
        Allocation.Blocks data = wanted.data();
        double[] table = new double[2 * catalogue.end()];
        for (int number = AllocationCatalogue.NONE + 1; number < catalogue.end(); number++) {
            Allocation other = catalogue.get(number);
            if (other.pool().equals(wanted.pool())) {
                table[2 * number] = other.shareIn(control.from(), control.to());
                table[2 * number + 1] = other.shareIn(data.from(), data.to());
            }
        }
        return table;
    }
}
