package org.venule.phy.cellular.frame;

/**
 * The blocks that no scheduler has: 20 for the synchronisation block in the downlink, and 12 for random access in the
 * uplink (3GPP TS 38.211, 7.4.3 and 6.3.3). They take the first slot of their direction in each of their periods.
 */
public final class CommonChannels {
    private final Carrier carrier;
    private final LinkDirection direction;
    private final int periodSlots;
    private final int blocks;

    /** How many blocks some slots have, and how many of these the common channels take. */
    public record Count(long all, long common) {}

    public CommonChannels(Carrier carrier, LinkDirection direction) {
        this.carrier = carrier;
        this.direction = direction;
        boolean isDown = direction == LinkDirection.DOWN;
        long period = isDown ? carrier.syncPeriod() : carrier.randomAccessPeriod();
        periodSlots = (int) Math.max(1, period / carrier.slotLength());
        blocks = period == 0 ? 0 : Math.min(carrier.blocks(), isDown ? 20 : 12);
    }

    /** What is left of a slot that carries data in this direction. */
    public int blocksLeftIn(long slot) {
        return carrier.blocks() - (carrier.nextWithData(direction, slot - slot % periodSlots) == slot ? blocks : 0);
    }

    /** The least that is left of a slot and of all that follow it at a multiple of a period. */
    public int blocksAlwaysLeftIn(long slot, int everySlots) {
        int least = carrier.blocks();
        long next = slot;
        do {
            least = Math.min(least, blocksLeftIn(next));
            next += everySlots;
        } while ((next - slot) % periodSlots != 0);
        return least;
    }

    /** For the slots from {@code from} on and before {@code to}. */
    public Count count(long from, long to) {
        long cycle = (long) periodSlots * carrier.patternSlots();
        long cycles = Math.max(0, to - from) / cycle;
        Count each = countOneByOne(from, cycles == 0 ? from : from + cycle);
        Count rest = countOneByOne(from + cycles * cycle, to);
        return new Count(cycles * each.all + rest.all, cycles * each.common + rest.common);
    }

    private Count countOneByOne(long from, long to) {
        long all = 0;
        long left = 0;
        for (long slot = from; slot < to; slot++) {
            if (carrier.carriesData(direction, slot)) {
                all += carrier.blocks();
                left += blocksLeftIn(slot);
            }
        }
        return new Count(all, all - left);
    }
}
