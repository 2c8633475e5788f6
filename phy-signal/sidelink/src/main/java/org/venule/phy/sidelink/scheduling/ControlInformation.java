package org.venule.phy.sidelink.scheduling;

import java.util.List;
import org.venule.core.access.Resource;

/**
 * What a transmission's sidelink control information (SCI) tells those who sense. As on air, all but the slot fits a
 * few {@link #bits}, and radios remember it in that form.
 *
 * @param slot in which it is sent
 * @param priority from 1, the highest, to 8
 * @param periodSlots after which the resources will be used again, or 0
 * @param length the number of subchannels
 * @param resources its own, and those of the same packet's other transmissions that it names; in order of time. There
 *     are at most three, and none lies more than 31 slots away
 */
public record ControlInformation(long slot, int priority, int periodSlots, int length, List<Resource> resources) {
    public static final int PRIORITIES = 8;

    /** The bits of one digit. */
    private static final int DIGIT = 6;

    // The places of the digits. The period has two, and each resource its distance in slots and its subchannel.
    private static final int PERIOD = 0;
    private static final int PRIORITY = 2;
    private static final int LENGTH = 3;
    private static final int RESOURCES = 4;

    /** Is added to a distance, so that 0 stands for no resource. */
    private static final int BIAS = 1 << DIGIT - 1;

    /** All but the slot. It is never 0. */
    public long bits() {
        long named = 0;
        for (Resource resource : resources) {
            named = (named << DIGIT | resource.subchannel()) << DIGIT | resource.slot() - slot + BIAS;
        }
        return named << DIGIT * RESOURCES | length << DIGIT * LENGTH | priority << DIGIT * PRIORITY | periodSlots;
    }

    /** The inverse of {@link #bits}. */
    static ControlInformation of(long slot, long bits) {
        int digits = (Long.SIZE - 1 - Long.numberOfLeadingZeros(bits)) / DIGIT + 1;
        Resource[] resources = new Resource[(digits - RESOURCES + 1) / 2];
        for (int i = 0, place = RESOURCES + 2 * (resources.length - 1); i < resources.length; i++, place -= 2) {
            resources[i] = new Resource(slot + digit(bits, place) - BIAS, digit(bits, place + 1));
        }
        return new ControlInformation(
                slot, digit(bits, PRIORITY), periodOf(bits), digit(bits, LENGTH), List.of(resources));
    }

    /** The slot in which the last resource that some bits name is first used again. */
    static long lastReservedSlot(long slot, long bits) {
        return slot + digit(bits, RESOURCES) - BIAS + periodOf(bits);
    }

    private static int periodOf(long bits) {
        return digit(bits, PERIOD + 1) << DIGIT | digit(bits, PERIOD);
    }

    private static int digit(long bits, int place) {
        return (int) (bits >>> DIGIT * place) & (1 << DIGIT) - 1;
    }
}
