package org.venule.phy.cellular.air;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.random.RandomStream;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.channel.TerminalLinks;
import org.venule.phy.cellular.frame.LinkDirection;

/**
 * All that is sent in one direction of one slot. A cell's blocks follow each other around the carrier from a place that
 * hops from slot to slot, so two cells disturb each other on just the blocks that both use. Immutable once made.
 */
public final class SlotOnAir {
    private final AirModel model;
    private final long hopKey;
    private final int ringBlocks;
    private final List<Stretch> stretches = new ArrayList<>();

    /** Neighbouring blocks of one sender, from a place of the carrier on. */
    private record Stretch(
            int cell,
            int place,
            int blocks,
            double blockPowerMw,
            @Nullable TerminalLinks terminal) {}

    /** The cells that send in a downlink grant's blocks, each with its mean power on them. */
    public record Interferers(int[] cells, double[] blockPowersMw, int count) {
        /** On each block, at a terminal. */
        public double powerMwAt(TerminalLinks terminal) {
            double sum = 0;
            for (int each = 0; each < count; each++) {
                sum += blockPowersMw[each] * terminal.gain(cells[each]);
            }
            return sum;
        }
    }

    SlotOnAir(AirModel model, LinkDirection direction, long slot, List<Burst> bursts) {
        this.model = model;
        hopKey = RandomStream.subKey(model.hopKey(), 2 * slot + direction.ordinal());
        ringBlocks = model.common(direction).blocksLeftIn(slot);
        for (int first = 0, end; first < bursts.size(); first = end) {
            Burst burst = bursts.get(first);
            int blocks = burst.grant().blocks();
            for (end = first + 1; end < bursts.size() && continues(burst, blocks, bursts.get(end)); end++) {
                blocks += bursts.get(end).grant().blocks();
            }
            add(cellOf(burst.grant()), burst.grant().firstBlock(), blocks, burst.blockPowerMw(), burst.terminal());
        }
        if (model.background().isOn()) {
            addBackground(direction, slot, bursts);
        }
    }

    private static boolean continues(Burst first, int blocks, Burst next) {
        return next.terminal() == null
                && cellOf(next.grant()) == cellOf(first.grant())
                && next.grant().firstBlock() == first.grant().firstBlock() + blocks;
    }

    private static int cellOf(Grant grant) {
        return grant.connection().cell().index();
    }

    /** It has the last blocks of a cell, as far as configured grants and retransmissions have left them. */
    private void addBackground(LinkDirection direction, long slot, List<Burst> bursts) {
        int[] ends = new int[model.layout().cells().size()];
        for (Burst burst : bursts) {
            Grant grant = burst.grant();
            ends[cellOf(grant)] = Math.max(ends[cellOf(grant)], grant.firstBlock() + grant.blocks());
        }
        for (Cell cell : model.layout().cells()) {
            int wanted = model.background().blocks(cell, direction, slot, ringBlocks);
            int blocks = Math.min(wanted, ringBlocks - ends[cell.index()]);
            if (blocks > 0 && direction == LinkDirection.DOWN) {
                add(cell.index(), ringBlocks - blocks, blocks, cell.blockPowerMw(), null);
            } else if (blocks > 0) {
                BackgroundLoad.Handset handset = model.background().handset(cell, slot);
                add(cell.index(), ringBlocks - blocks, blocks, handset.blockPowerMw(blocks), handset.links());
            }
        }
    }

    private void add(int cell, int firstBlock, int blocks, double blockPowerMw, @Nullable TerminalLinks terminal) {
        stretches.add(new Stretch(cell, placeOf(cell, firstBlock), blocks, blockPowerMw, terminal));
    }

    /** Where on the carrier a block of a cell's own order lies in this slot. */
    int placeOf(int cell, int block) {
        return (new RandomStream(RandomStream.subKey(hopKey, cell)).nextInt(ringBlocks) + block) % ringBlocks;
    }

    /** How many blocks a stretch shares with those from a place on. Both may wrap around the carrier's end. */
    private int overlap(int place, int blocks, Stretch other) {
        int ahead = other.place - place + (other.place < place ? ringBlocks : 0);
        int end = ahead + other.blocks;
        return Math.max(0, Math.min(blocks, end) - ahead) + Math.max(0, Math.min(blocks, end - ringBlocks));
    }

    public Interferers interferersOf(Grant downlink) {
        int cell = cellOf(downlink);
        int place = placeOf(cell, downlink.firstBlock());
        int[] cells = new int[stretches.size()];
        double[] powers = new double[stretches.size()];
        int count = 0;
        for (Stretch other : stretches) {
            int shared = other.cell == cell ? 0 : overlap(place, downlink.blocks(), other);
            if (shared > 0) {
                cells[count] = other.cell;
                powers[count++] = other.blockPowerMw * shared / downlink.blocks();
            }
        }
        return new Interferers(cells, powers, count);
    }

    /** What the terminals of other cells put on each block of an uplink grant, at its cell. */
    public double interferenceMwOf(Grant uplink) {
        int cell = cellOf(uplink);
        int place = placeOf(cell, uplink.firstBlock());
        double sum = 0;
        for (Stretch other : stretches) {
            int shared = other.cell == cell ? 0 : overlap(place, uplink.blocks(), other);
            if (shared > 0) {
                sum += shared
                        * other.blockPowerMw
                        * Objects.requireNonNull(other.terminal).gain(cell);
            }
        }
        return sum / uplink.blocks();
    }
}
