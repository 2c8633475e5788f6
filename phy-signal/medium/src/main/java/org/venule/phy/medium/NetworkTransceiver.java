package org.venule.phy.medium;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.Message;
import org.venule.core.event.Unit;
import org.venule.core.radio.Transmission;
import org.venule.core.random.RandomStream;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Band;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;

/**
 * Sends and listens on the medium for all radios of a {@link RadioNetwork}, in the events of one unit. The others hear
 * what it sends as energy, and the unit gets each of their frames that reaches into the network's bands.
 */
public final class NetworkTransceiver {
    /** The floor of a station that only sends. */
    public static final double DEAF_MW = 1e30;

    /** It arrives when the frame goes on air, with all its powers. */
    public record Overheard(AirFrame frame) implements Message {}

    /** The copies need no pass, because the network reads them in the frame. */
    private final Receivers receivers = new IdleReceivers();

    private final String name;
    private final Unit unit;
    private final List<Band> bands;
    private final Medium medium;
    private final Medium withOwnModel;
    private final ParallelStrategy strategy;
    private final FateStream fates = new FateStream();
    private final long key;
    private @Nullable Snapshot snapshot;
    private int firstStation;
    private long responseTime;
    private long sent;

    /**
     * @param bands all that the network uses
     * @param ownModel takes the place of the medium's models where {@link #send} says so
     */
    public record Settings(String name, Unit unit, long seed, List<Band> bands, AnalogueModel ownModel) {}

    public NetworkTransceiver(Settings settings, Medium medium, ParallelStrategy strategy) {
        name = settings.name;
        unit = settings.unit;
        bands = settings.bands;
        this.medium = medium;
        this.strategy = strategy;
        withOwnModel = medium.with(settings.ownModel);
        key = RandomStream.key(settings.seed, unit.id(), "frames");
        medium.addListener(this);
    }

    /** Whether some other radio of the run may use a part of the network's bands. Once true, it stays so. */
    public boolean hasNeighbours() {
        return bands.stream().anyMatch(medium::isInUse);
    }

    /** The network's stations from the next snapshot on, which {@link #send} knows by their index in this list. */
    public void addStations(SnapshotBuilder next, List<Station> stations) {
        firstStation = next.addStations(stations, receivers);
        next.whenPublished((published, leastResponseTime) -> {
            snapshot = published;
            responseTime = leastResponseTime;
        });
    }

    /** Sends energy for a transmission's time on air, unless no other radio may use a part of the band. */
    public void send(int station, Band band, boolean takesOwnModel, Transmission transmission) {
        if (!medium.isInUse(band)) {
            return;
        }
        SignalGroup group = (takesOwnModel ? withOwnModel : medium)
                .groupOf(new Emission(
                        Objects.requireNonNull(snapshot),
                        firstStation + station,
                        transmission.start(),
                        band,
                        transmission.powerMw(),
                        RandomStream.subKey(key, sent++)));
        Signal signal = new Signal(group, strategy.submit(group), responseTime);
        signal.await();
        AirFrame frame = new AirFrame(signal, transmission, transmission.duration());
        unit.multicast(frame);
        fates.sent(name, frame);
    }

    /** Where all that it sends can be watched. */
    public FateStream fates() {
        return fates;
    }

    /** By unit, the power at the centre of a frame's band at those of the network's stations that do not drop it. */
    public Int2DoubleMap powersMwOf(AirFrame frame) {
        SignalGroup group = frame.group();
        StationTable table = group.stationTable();
        int own = table.receivers().indexOf(receivers);
        List<Station> stations = group.emission().snapshot().stations();
        Int2DoubleMap powers = new Int2DoubleOpenHashMap();
        for (int copy = 0; copy < frame.receivers().length; copy++) {
            int station = group.station(copy);
            if (table.technologyOf(station) == own
                    && !frame.isBelow(copy, stations.get(station).floorMw())) {
                powers.put(frame.receivers()[copy], frame.powerMw(copy, Links.SAMPLES / 2));
            }
        }
        return powers;
    }

    /** In the event in which another radio hands its frame to the kernel. */
    void overhear(Unit sender, AirFrame frame) {
        for (Band band : bands) {
            if (band.overlaps(frame.band())) {
                sender.send(unit.id(), frame.start() - sender.now(), new Overheard(frame));
                return;
            }
        }
    }
}
