package org.venule.phy.propagation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.venule.core.radio.Channel;

/**
 * Makes the {@link Links} of one frame outside a run, for the unit tests of an analogue model. The frame goes on the
 * control channel to all other stations, and there is no interference floor.
 */
public final class LinksBuilder {
    private final Snapshot snapshot;
    private final int sender;
    private long time;
    private long seed;

    /** A frame from one station of a snapshot, given by its index, at the time of the snapshot. */
    public LinksBuilder(Snapshot snapshot, int sender) {
        this.snapshot = snapshot;
        this.sender = sender;
        time = snapshot.time();
    }

    /** A frame between antennas that stand still. The sender is station 0, and the receivers follow from 1. */
    public static LinksBuilder between(Link.Position sender, Link.Position... receivers) {
        List<Station> stations = new ArrayList<>();
        for (int unit = 0; unit <= receivers.length; unit++) {
            Link.Position at = unit == 0 ? sender : receivers[unit - 1];
            stations.add(new Station(unit, at.x(), at.y(), at.z(), 0, 0, 0, Antenna.ISOTROPIC, 0));
        }
        return new LinksBuilder(new Snapshot(0, stations, List.of()), 0);
    }

    /** Sends the frame at this time, until which stations and bodies move on. */
    public LinksBuilder time(long picoseconds) {
        time = picoseconds;
        return this;
    }

    /** Chooses the random draws. The default is 0. */
    public LinksBuilder seed(long value) {
        seed = value;
        return this;
    }

    /** The links, ascending by distance and with infinite headroom. Each of the models has draws of its own. */
    public Links build(AnalogueModel... models) {
        return linksOf(new Emission(snapshot, sender, time, Band.of(Channel.CCH), 1, seed), List.of(models));
    }

    static Links linksOf(Emission emission, List<AnalogueModel> models) {
        int count = emission.snapshot().stations().size();
        Links links = emission.newLinks(models, count);
        emission.claim(links, count - 1);
        List<Integer> order = IntStream.range(0, count)
                .filter(station -> station != emission.sender())
                .boxed()
                .sorted(Comparator.comparingDouble(station -> place(links, 0, station)))
                .toList();
        for (int link = 0; link < order.size(); link++) {
            place(links, link, order.get(link));
        }
        Arrays.fill(links.headroom(), Double.POSITIVE_INFINITY);
        return links;
    }

    /** The factor that a model applies at the centre frequency on the way to a station, given by its index. */
    public double factor(AnalogueModel model, int station) {
        Links links = build(model);
        double[] factors = new double[Links.SAMPLES * links.size()];
        Arrays.fill(factors, 1);
        model.prepare(links).attenuate(0, links.size(), factors);
        for (int link = 0; link < links.size(); link++) {
            if (links.stations()[link] == station) {
                return factors[Links.SAMPLES * link + 1];
            }
        }
        throw new IllegalArgumentException("Station " + station + " is not among the receivers");
    }

    /** Makes a station the receiver of a link, and returns its distance. */
    private static double place(Links links, int link, int index) {
        Station station = links.snapshot().stations().get(index);
        links.stations()[link] = index;
        links.x()[link] = station.x() + station.velocityX() * links.secondsSinceSnapshot();
        links.y()[link] = station.y() + station.velocityY() * links.secondsSinceSnapshot();
        links.z()[link] = station.z();
        double east = links.x()[link] - links.senderX();
        double north = links.y()[link] - links.senderY();
        double up = station.z() - links.senderZ();
        links.distanceMeters()[link] = Math.sqrt(east * east + north * north + up * up);
        return links.distanceMeters()[link];
    }
}
