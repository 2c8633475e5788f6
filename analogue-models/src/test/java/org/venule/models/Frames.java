package org.venule.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.venule.core.radio.Channel;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Decibels;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Antenna;
import org.venule.phy.propagation.Attenuator;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;

/** Builds the links of one frame and runs models over them, as the medium does. */
public final class Frames {
    public static final double ANTENNA_HEIGHT = 1.895;

    private Frames() {}

    public static Station station(int unit, double x, double y) {
        return new Station(unit, x, y, ANTENNA_HEIGHT, 0, 0, 0, Antenna.ISOTROPIC, 0);
    }

    /** The links from the first station to all others, without a floor. */
    public static Links links(List<Station> stations, AnalogueModel... models) {
        return links(new Snapshot(0, stations, List.of()), 0, 0, models);
    }

    /** The links from one station to all others, ascending by distance, without a floor. */
    public static Links links(Snapshot snapshot, int sender, long time, AnalogueModel... models) {
        List<Station> stations = snapshot.stations();
        Emission emission = new Emission(snapshot, sender, time, Channel.CCH, 1, 42);
        Links links = emission.newLinks(List.of(models), stations.size());
        emission.claim(links, stations.size() - 1);
        int[] order = IntStream.range(0, stations.size())
                .filter(station -> station != sender)
                .boxed()
                .sorted(Comparator.comparingDouble(station -> place(links, 0, station)))
                .mapToInt(station -> station)
                .toArray();
        for (int link = 0; link < order.length; link++) {
            place(links, link, order[link]);
        }
        Arrays.fill(links.headroom(), Double.POSITIVE_INFINITY);
        return links;
    }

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

    /** The product of the models' factors, three for each link. */
    public static double[] factors(Links links, AnalogueModel... models) {
        double[] factors = new double[Links.SAMPLES * links.size()];
        Arrays.fill(factors, 1);
        for (AnalogueModel model : models) {
            model.prepare(links).attenuate(0, links.size(), factors);
        }
        return factors;
    }

    /** As {@link #factors}, but in random ranges, which several threads take in any order. */
    public static double[] factorsInRanges(Links links, RandomStream random, AnalogueModel model) {
        double[] factors = new double[Links.SAMPLES * links.size()];
        Arrays.fill(factors, 1);
        Attenuator attenuator = model.prepare(links);
        List<int[]> ranges = new ArrayList<>();
        for (int to = links.size(); to > 0; ) {
            int from = Math.max(0, to - random.nextInt(20));
            ranges.add(new int[] {from, to});
            to = from;
        }
        ranges.parallelStream().forEach(range -> attenuator.attenuate(range[0], range[1], factors));
        return factors;
    }

    /** The loss at the centre sample of the link to one station. */
    public static double lossDb(Links links, int station, AnalogueModel... models) {
        int link = IntStream.range(0, links.size())
                .filter(at -> links.stations()[at] == station)
                .findFirst()
                .orElseThrow();
        return -Decibels.ofFactor(factors(links, models)[Links.SAMPLES * link + 1]);
    }
}
