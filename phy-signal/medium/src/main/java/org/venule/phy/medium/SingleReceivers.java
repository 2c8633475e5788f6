package org.venule.phy.medium;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.function.IntPredicate;
import org.venule.core.event.CopyHandler;
import org.venule.core.event.SentMulticast;

/** Radios that each have a {@link Receiver} of their own. */
final class SingleReceivers implements Receivers {
    private Receiver[] byUnit = {};

    private double[] floorsMw = {};

    void add(int unit, double floorMw, Receiver receiver) {
        byUnit = ObjectArrays.grow(byUnit, unit + 1);
        floorsMw = DoubleArrays.grow(floorsMw, unit + 1);
        byUnit[unit] = receiver;
        floorsMw[unit] = floorMw;
    }

    @Override
    @SuppressWarnings("NullAway") // so that the node can be collected
    public void remove(int unit) {
        byUnit[unit] = null;
    }

    @Override
    public CopyHandler newBank() {
        return new Bank();
    }

    private final class Bank implements CopyHandler {
        @Override
        public int firstPass(SentMulticast multicast, int[] copies, int count) {
            AirFrame frame = (AirFrame) multicast.content();
            int[] units = frame.receivers();
            int aboveFloor = keep(copies, count, copy -> !frame.isBelow(copy, floorsMw[units[copy]]));
            return keep(copies, aboveFloor, copy -> byUnit[units[copy]].copyApproaches(multicast, copy));
        }

        @Override
        public int secondPass(SentMulticast multicast, int[] copies, int count) {
            int[] units = multicast.content().receivers();
            return keep(copies, count, copy -> byUnit[units[copy]].needsEnd(multicast, copy));
        }

        private static int keep(int[] copies, int count, IntPredicate isKept) {
            int kept = 0;
            for (int i = 0; i < count; i++) {
                int copy = copies[i];
                copies[kept] = copy;
                kept += isKept.test(copy) ? 1 : 0;
            }
            return kept;
        }

        @Override
        public void copyEnds(SentMulticast multicast, int copy) {
            byUnit[multicast.content().receivers()[copy]].copyEnds(multicast, copy);
        }
    }
}
