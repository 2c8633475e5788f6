package org.venule.phy.sidelink.scheduling;

import java.util.List;
import org.venule.phy.sidelink.pool.Generation;
import org.venule.phy.sidelink.pool.ResourcePool;

/**
 * How a radio senses and selects.
 *
 * @param periodSlots the period of its reservations, or 0 if it selects anew for each packet
 * @param allowedPeriodsSlots the periods that any radio of the pool may use
 * @param t1Slots a packet of slot n is sent from slot n + T1 on
 * @param t2Slots and up to slot n + T2; no more than the period
 * @param sensingSlots how far sensing looks back
 * @param rsrpThresholdsMw 64, by the own priority and then by the one that is heard
 * @param candidatePercent the share of all resources that must remain to choose from
 * @param reselectAfter the number of unused turns in a row after which a resource is given up, or 0
 * @param transmissions how often each packet is sent
 * @param reevaluates whether a choice is checked again just before it is first announced
 */
public record SchedulingSettings(
        ResourcePool pool,
        int periodSlots,
        List<Integer> allowedPeriodsSlots,
        int t1Slots,
        int t2Slots,
        int sensingSlots,
        List<Double> rsrpThresholdsMw,
        int candidatePercent,
        double keepProbability,
        int reselectAfter,
        int transmissions,
        boolean reevaluates) {

    /** The time that a radio may take to prepare a transmission: the greatest T1, and NR's T3. */
    public static int processingSlots(ResourcePool pool) {
        return pool.generation() == Generation.LTE ? 4 : (2 << pool.numerology()) + 1;
    }

    /** The last slot whose evidence a selection in slot {@code now} has. NR needs T_proc,0 to process it. */
    long lastSensedSlot(long now) {
        return now - 1 - (isLte() ? 0 : Math.max(1, pool.numerology()));
    }

    double rsrpThresholdMw(int ownPriority, int heardPriority) {
        return rsrpThresholdsMw.get((ownPriority - 1) * ControlInformation.PRIORITIES + heardPriority - 1);
    }

    boolean isLte() {
        return pool.generation() == Generation.LTE;
    }
}
