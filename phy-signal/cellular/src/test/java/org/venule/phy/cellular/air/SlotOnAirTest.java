package org.venule.phy.cellular.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.venule.core.random.RandomStream;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.channel.CellLayout;
import org.venule.phy.cellular.channel.Deployment;
import org.venule.phy.cellular.channel.PowerControl;
import org.venule.phy.cellular.channel.Sight;
import org.venule.phy.cellular.channel.Site;
import org.venule.phy.cellular.channel.TerminalLinks;
import org.venule.phy.cellular.frame.Carrier;
import org.venule.phy.cellular.frame.LinkDirection;
import org.venule.phy.cellular.frame.SlotTiming;
import org.venule.phy.cellular.packets.TransportBlock;

class SlotOnAirTest {
    private static final int BLOCKS = 24;

    private final CellLayout layout = new CellLayout(
            new Carrier(2e9, 1.8e9, 1, BLOCKS, "", 10, 2, 0, 0),
            new CellLayout.Settings(Deployment.URBAN_MACRO, true, 15, 5000),
            IntStream.range(0, 3)
                    .mapToObj(site -> new Site("gnb", 500 * site, 0, 25, 2, 90, 12, 8, 40_000, 0, 0))
                    .toList(),
            Sight.OPEN,
            0);
    private final AirModel model =
            AirModel.of(layout, new SlotTiming.Processing(1, 0.5, 0), new PowerControl(1e-8, 1), 0);
    private final RandomStream random = new RandomStream(7);

    private TerminalLinks anywhere() {
        return layout.linksAt(random.uniform(0, 1000), random.uniform(-200, 200), 1.5);
    }

    /** Each cell has a few grants, and leaves some of them unused. */
    private List<Burst> bursts(LinkDirection direction, long slot) {
        List<Burst> bursts = new ArrayList<>();
        for (Cell cell : layout.cells()) {
            RadioConnection connection = new RadioConnection(0, 0, cell, 0, 200, -1);
            for (int first = 0, blocks; first < BLOCKS; first += blocks) {
                blocks = 1 + random.nextInt(BLOCKS - first);
                Grant grant = new Grant(connection, direction, slot, first, blocks, 0, 24, 24, null);
                TransportBlock block = new TransportBlock(0, List.of(), 0, 0);
                Burst burst = direction == LinkDirection.UP
                        ? new Burst(grant, block, random.uniform(1, 10), anywhere())
                        : new Burst(grant, block, cell.blockPowerMw(), null);
                bursts.addAll(random.nextInt(3) > 0 ? List.of(burst) : List.of());
            }
        }
        return bursts;
    }

    private static List<Integer> placesOf(Grant grant, SlotOnAir slot) {
        return IntStream.range(0, grant.blocks())
                .mapToObj(block -> slot.placeOf(grant.connection().cell().index(), grant.firstBlock() + block))
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void interferenceIsWhatOtherCellsPutOnTheSameBlocks(LinkDirection direction) {
        for (long number = 0; number < 50; number++) {
            List<Burst> bursts = bursts(direction, number);
            SlotOnAir slot = new SlotOnAir(model, direction, number, bursts);
            TerminalLinks listener = anywhere();
            for (Burst wanted : bursts) {
                Cell own = wanted.grant().connection().cell();
                double sumMw = 0;
                for (Burst other : bursts) {
                    Cell cell = other.grant().connection().cell();
                    long shared = placesOf(other.grant(), slot).stream()
                            .filter(placesOf(wanted.grant(), slot)::contains)
                            .count();
                    double gain = direction == LinkDirection.UP
                            ? Objects.requireNonNull(other.terminal()).gain(own.index())
                            : listener.gain(cell.index());
                    sumMw += cell == own ? 0 : shared * other.blockPowerMw() * gain;
                }
                double foundMw = direction == LinkDirection.UP
                        ? slot.interferenceMwOf(wanted.grant())
                        : slot.interferersOf(wanted.grant()).powerMwAt(0, listener);
                assertThat(foundMw).isCloseTo(sumMw / wanted.grant().blocks(), withinPercentage(1e-9));
            }
        }
    }
}
