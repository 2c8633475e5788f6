package org.venule.phy.cellular.air;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.channel.CellLayout;
import org.venule.phy.cellular.channel.Site;
import org.venule.phy.cellular.channel.TerminalLinks;
import org.venule.phy.medium.NetworkTransceiver;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Antenna;
import org.venule.phy.propagation.Attenuator;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;

/**
 * The cells' own channel between a mast and any station of the medium, both ways. So a cell is as strong at a vehicle's
 * direct radio as at its terminal. Like a terminal's, a station's links change only at mobility steps.
 */
final class MastPropagation implements AnalogueModel {
    private final CellLayout layout;
    private final Map<Station, Cell> cells = new IdentityHashMap<>();

    /** Each is made when it is first needed. Two threads may make the same. */
    private record LinksByStation(AtomicReferenceArray<@Nullable TerminalLinks> links) {}

    MastPropagation(CellLayout layout) {
        this.layout = layout;
    }

    /** Makes the station from which a cell sends, before the first snapshot. */
    Station addCell(Cell cell, int address) {
        Site site = cell.site();
        Station station = senderAt(address, site.x(), site.y(), site.heightMeters());
        cells.put(station, cell);
        return station;
    }

    static Station senderAt(int address, double x, double y, double heightMeters) {
        return new Station(address, x, y, heightMeters, 0, 0, 0, Antenna.ISOTROPIC, NetworkTransceiver.DEAF_MW);
    }

    TerminalLinks linksOf(Snapshot snapshot, int index) {
        AtomicReferenceArray<@Nullable TerminalLinks> known = snapshot.index(
                        LinksByStation.class,
                        step -> new LinksByStation(
                                new AtomicReferenceArray<>(step.stations().size())))
                .links;
        TerminalLinks links = known.get(index);
        if (links == null) {
            Station station = snapshot.stations().get(index);
            links = layout.linksAt(station.x(), station.y(), station.z());
            known.set(index, links);
        }
        return links;
    }

    @Override
    public void limit(Links links) {
        int cell = cellOf(links);
        for (int link = 0; link < links.size(); link++) {
            links.headroom()[link] *= gain(links, link, cell);
        }
    }

    @Override
    public Attenuator prepare(Links links) {
        int cell = cellOf(links);
        return (from, to, powerMw) -> {
            for (int link = from; link < to; link++) {
                Links.scale(powerMw, link, gain(links, link, cell));
            }
        };
    }

    private int cellOf(Links links) {
        return Objects.requireNonNull(cells.get(links.sender())).index();
    }

    private double gain(Links links, int link, int cell) {
        return linksOf(links.snapshot(), links.stations()[link]).gain(cell);
    }
}
