package org.venule.phy.cellular.air;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.random.RandomStream;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.channel.TerminalLinks;
import org.venule.phy.cellular.frame.LinkDirection;
import org.venule.phy.propagation.Band;

/**
 * All that is sent in one direction of one slot. A cell's blocks follow each other around the carrier from a place that
 * hops from slot to slot, so two cells disturb each other on just the blocks that both use. Immutable once made.
 */
public final class SlotOnAir {
    private static final int NO_ADDRESS = -1;

    private final AirModel model;
    private final LinkDirection direction;
    private final long number;
    private final List<Burst> bursts;
    private final long hopKey;
    private final int ringBlocks;
    private final List<Stretch> stretches;
    private final List<DirectFrame> frames;

    /**
     * Neighbouring blocks of one sender, from a place of the carrier on.
     *
     * @param terminal null for a cell
     * @param address that of a terminal of the run
     */
    record Stretch(
            int cell,
            int place,
            int blocks,
            double blockPowerMw,
            @Nullable TerminalLinks terminal,
            int address) {}

    /** Blocks without a gap between their frequencies. */
    record BlockRun(int place, int blocks) {}

    /**
     * What disturbs a downlink grant: the first {@code count} cells, each with its mean power on the grant's blocks,
     * and the direct radios' frames.
     */
    public record Interferers(
            int[] cells, double[] blockPowersMw, int count, List<DirectFrame> frames, double[] sharesOfFrames) {
        /** On each block, at a terminal. */
        public double powerMwAt(int address, TerminalLinks terminal) {
            double sum = 0;
            for (int each = 0; each < count; each++) {
                sum += blockPowersMw[each] * terminal.gain(cells[each]);
            }
            for (int each = 0; each < sharesOfFrames.length; each++) {
                sum += sharesOfFrames[each] > 0
                        ? sharesOfFrames[each] * frames.get(each).powerMwAt(address)
                        : 0;
            }
            return sum;
        }
    }

    SlotOnAir(AirModel model, LinkDirection direction, long slot, List<Burst> bursts) {
        this.model = model;
        this.direction = direction;
        this.bursts = bursts;
        number = slot;
        stretches = new ArrayList<>();
        frames = List.of();
        hopKey = RandomStream.subKey(model.hopKey(), 2 * slot + direction.ordinal());
        ringBlocks = model.common(direction).blocksLeftIn(slot);
        for (int first = 0, end; first < bursts.size(); first = end) {
            Burst burst = bursts.get(first);
            int blocks = burst.grant().blocks();
            for (end = first + 1; end < bursts.size() && continues(burst, blocks, bursts.get(end)); end++) {
                blocks += bursts.get(end).grant().blocks();
            }
            Grant grant = burst.grant();
            int place = placeOf(cellOf(grant), grant.firstBlock());
            stretches.add(new Stretch(
                    cellOf(grant),
                    place,
                    blocks,
                    burst.blockPowerMw(),
                    burst.terminal(),
                    grant.connection().terminal()));
        }
        if (model.background().isOn()) {
            addBackground();
        }
    }

    private SlotOnAir(SlotOnAir alone, List<DirectFrame> frames) {
        model = alone.model;
        direction = alone.direction;
        number = alone.number;
        bursts = alone.bursts;
        hopKey = alone.hopKey;
        ringBlocks = alone.ringBlocks;
        stretches = alone.stretches;
        this.frames = frames;
    }

    /** The same slot once it is over, with what direct radios have sent meanwhile. */
    SlotOnAir with(List<DirectFrame> direct) {
        return direct.isEmpty() ? this : new SlotOnAir(this, direct);
    }

    LinkDirection direction() {
        return direction;
    }

    long number() {
        return number;
    }

    long start() {
        return model.timing().start(number);
    }

    long duration() {
        return model.timing().dataDuration(direction, number);
    }

    List<Burst> bursts() {
        return bursts;
    }

    List<Stretch> stretches() {
        return stretches;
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
    private void addBackground() {
        int[] ends = new int[model.layout().cells().size()];
        for (Burst burst : bursts) {
            Grant grant = burst.grant();
            ends[cellOf(grant)] = Math.max(ends[cellOf(grant)], grant.firstBlock() + grant.blocks());
        }
        for (Cell cell : model.layout().cells()) {
            int wanted = model.background().blocks(cell, direction, number, ringBlocks);
            int blocks = Math.min(wanted, ringBlocks - ends[cell.index()]);
            if (blocks > 0 && direction == LinkDirection.DOWN) {
                addLast(cell.index(), blocks, cell.blockPowerMw(), null);
            } else if (blocks > 0) {
                BackgroundLoad.Handset handset = model.background().handset(cell, number);
                addLast(cell.index(), blocks, handset.blockPowerMw(blocks), handset.links());
            }
        }
    }

    private void addLast(int cell, int blocks, double blockPowerMw, @Nullable TerminalLinks handset) {
        stretches.add(new Stretch(cell, placeOf(cell, ringBlocks - blocks), blocks, blockPowerMw, handset, NO_ADDRESS));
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

    /** Two if the blocks wrap around the carrier's end. */
    List<BlockRun> runsOf(int place, int blocks) {
        int room = ringBlocks - place;
        return blocks <= room
                ? List.of(new BlockRun(place, blocks))
                : List.of(new BlockRun(place, room), new BlockRun(0, blocks - room));
    }

    /** The common channels lie above all places. */
    Band bandOf(BlockRun run) {
        return model.timing().carrier().bandOf(direction, run.place, run.blocks);
    }

    /** For each direct frame, the share of its power on each of some blocks, as the mean over the slot. */
    private double[] sharesOfFrames(int place, int blocks) {
        if (frames.isEmpty()) {
            return DoubleArrays.EMPTY_ARRAY;
        }
        double[] shares = new double[frames.size()];
        for (BlockRun run : runsOf(place, blocks)) {
            Band band = bandOf(run);
            for (int each = 0; each < shares.length; each++) {
                shares[each] += frames.get(each).shareWithin(band, start(), duration()) / blocks;
            }
        }
        return shares;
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
        return new Interferers(cells, powers, count, frames, sharesOfFrames(place, downlink.blocks()));
    }

    /** What the terminals of other cells and the direct radios put on each block of an uplink grant, at its cell. */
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
        double meanMw = sum / uplink.blocks();
        double[] shares = sharesOfFrames(place, uplink.blocks());
        for (int each = 0; each < shares.length; each++) {
            meanMw += shares[each]
                    * frames.get(each).powerMwAt(uplink.connection().cell());
        }
        return meanMw;
    }
}
