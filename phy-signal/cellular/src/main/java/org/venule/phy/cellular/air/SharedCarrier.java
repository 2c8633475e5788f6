package org.venule.phy.cellular.air;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.venule.core.app.AreaCast;
import org.venule.core.event.Message;
import org.venule.core.event.Unit;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Packet;
import org.venule.core.radio.SidelinkSlot;
import org.venule.core.radio.Transmission;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.channel.TerminalLinks;
import org.venule.phy.cellular.frame.Carrier;
import org.venule.phy.cellular.frame.LinkDirection;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.medium.FateStream;
import org.venule.phy.medium.Medium;
import org.venule.phy.medium.NetworkTransceiver;
import org.venule.phy.medium.ParallelStrategy;
import org.venule.phy.medium.SnapshotBuilder;
import org.venule.phy.propagation.Band;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Station;

/**
 * The carrier on the medium of the direct radios. While none of those may use a part of it, it has no station there and
 * costs nothing. Its state belongs to the unit of the {@link Air}.
 */
public final class SharedCarrier {
    /** What an emission of blocks carries for other radios, none of which can decode it. */
    private record Blocks() implements Message {}

    private static final Packet ENERGY = Packet.of(new Blocks(), 0);

    private final AirModel model;
    private final MastPropagation masts;
    private final NetworkTransceiver transceiver;

    /** Those of the cells and the handsets, and then those of the terminals at the last step. */
    private final List<Station> stations = new ArrayList<>();

    private final int[] stationOfCell;
    private final Map<TerminalLinks, Integer> stationOfHandset = new IdentityHashMap<>();
    private final Int2IntMap stationOfTerminal = new Int2IntOpenHashMap();
    private final List<DirectFrame> frames = new ArrayList<>();
    private boolean isShared;

    public SharedCarrier(AirModel model, Unit air, long seed, Medium medium, ParallelStrategy strategy) {
        this.model = model;
        masts = new MastPropagation(model.layout());
        stationOfCell = new int[model.layout().cells().size()];
        Carrier carrier = model.timing().carrier();
        List<Band> bands = Stream.of(LinkDirection.values())
                .map(direction -> carrier.bandOf(direction, 0, carrier.blocks()))
                .toList();
        transceiver = new NetworkTransceiver(
                new NetworkTransceiver.Settings(AreaCast.NIC, air, seed, bands, masts), medium, strategy);
    }

    /** Before the first step. Its handsets count as its site's. */
    public void addCell(Cell cell, int address) {
        stationOfCell[cell.index()] = stations.size();
        stations.add(masts.addCell(cell, address));
        for (BackgroundLoad.Handset handset : model.background().handsetsOf(cell)) {
            TerminalLinks place = handset.links();
            stationOfHandset.put(place, stations.size());
            stations.add(MastPropagation.senderAt(address, place.x(), place.y(), place.heightMeters()));
        }
    }

    /** For the global event of a mobility step. */
    void step(SnapshotBuilder next, Supplier<List<Station>> terminals) {
        isShared = transceiver.hasNeighbours();
        if (isShared) {
            stations.subList(stations.size() - stationOfTerminal.size(), stations.size())
                    .clear();
            stationOfTerminal.clear();
            for (Station terminal : terminals.get()) {
                stationOfTerminal.put(terminal.unit(), stations.size());
                stations.add(terminal);
            }
            transceiver.addStations(next, stations);
        }
    }

    boolean isShared() {
        return isShared;
    }

    /** The emissions of all cells, terminals and handsets. */
    public FateStream fates() {
        return transceiver.fates();
    }

    /** Just before the slot starts. A terminal that has left since it built its block sends nothing. */
    void send(SlotOnAir slot) {
        for (SlotOnAir.Stretch stretch : slot.stretches()) {
            int station = stationOf(stretch);
            if (station < 0) {
                continue;
            }
            for (SlotOnAir.BlockRun run : slot.runsOf(stretch.place(), stretch.blocks())) {
                Transmission blocks = transmissionOf(station, slot, run, stretch.blockPowerMw());
                transceiver.send(station, slot.bandOf(run), stretch.terminal() == null, blocks);
            }
        }
    }

    private int stationOf(SlotOnAir.Stretch stretch) {
        if (stretch.terminal() == null) {
            return stationOfCell[stretch.cell()];
        }
        Integer handset = stationOfHandset.get(stretch.terminal());
        return handset != null ? handset : stationOfTerminal.getOrDefault(stretch.address(), -1);
    }

    private Transmission transmissionOf(int station, SlotOnAir slot, SlotOnAir.BlockRun run, double blockPowerMw) {
        double hertz = model.timing().carrier().hertz();
        return new Transmission(
                stations.get(station).unit(),
                ENERGY,
                0,
                slot.start(),
                slot.start(),
                Channel.CCH,
                Bitrate.MBPS_27,
                blockPowerMw * run.blocks(),
                new SidelinkSlot(AreaCast.NIC, slot.duration(), hertz, run.place(), run.blocks(), 0));
    }

    /** A direct radio's frame goes on air. */
    void overhear(AirFrame frame) {
        forgetFramesBefore(frame.start() - model.timing().start(1));
        Emission emission = frame.group().emission();
        frames.add(new DirectFrame(
                emission,
                frame.start() + frame.duration(),
                masts.linksOf(emission.snapshot(), emission.sender()),
                transceiver.powersMwOf(frame)));
    }

    /** Those that may overlap a slot which ends now. */
    List<DirectFrame> framesDuring(SlotOnAir slot) {
        forgetFramesBefore(slot.start());
        return List.copyOf(frames);
    }

    private void forgetFramesBefore(long time) {
        frames.removeIf(frame -> frame.end() <= time);
    }
}
