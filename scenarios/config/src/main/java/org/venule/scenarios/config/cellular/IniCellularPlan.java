package org.venule.scenarios.config.cellular;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Mobility;
import org.venule.core.node.Accidents;
import org.venule.core.node.Mounting;
import org.venule.core.node.NodeSettings;
import org.venule.core.stats.Recording;
import org.venule.core.units.Decibels;
import org.venule.core.wire.WireSettings;
import org.venule.phy.cellular.CellularSettings;
import org.venule.phy.cellular.UuNic;
import org.venule.phy.cellular.channel.CellLayout;
import org.venule.phy.cellular.channel.Sight;
import org.venule.phy.cellular.channel.Site;
import org.venule.phy.propagation.Antenna;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.config.keys.OpenKeys;
import org.venule.scenarios.config.keys.Warnings;
import org.venule.scenarios.config.network.CellularParts;
import org.venule.scenarios.config.network.NetworkLayout;
import org.venule.scenarios.config.network.NodeVector;
import org.venule.scenarios.config.nics.NicRules;
import org.venule.scenarios.config.plan.CellularPlan;
import org.venule.scenarios.config.plan.Infrastructure.WireEnd;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.propagation.Propagation;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Setting;

/** The cellular network that an ini file gives. All that can be checked without the map is checked on construction. */
public final class IniCellularPlan implements CellularPlan {
    /** Each terminal has a gain to each cell. */
    private static final int MOST_SITES = 2000;

    private final CellularParts parts;
    private final KeyValues values;
    private final CellularSettings settings;
    private final BiFunction<OpenKeys, Integer, Recording> recording;
    private final Function<Mobility, Sight> sight;
    private final Warnings warnings;
    private final List<SiteKeys> vectors = new ArrayList<>();
    private final Function<Bounds, List<Located>> sites;

    private record SiteKeys(KeyValues values, List<Integer> indexes, OpenKeys open, NicRules rules) {}

    private record Located(SiteKeys keys, int index, SitePlace place) {
        String name() {
            return keys.values.nodeName(index);
        }
    }

    /**
     * @param roadNetworks finds SUMO's network files
     * @param recording gives that of a node, by its keys and its index
     */
    public IniCellularPlan(
            NetworkLayout layout,
            Propagation propagation,
            Supplier<List<Path>> roadNetworks,
            BiFunction<OpenKeys, Integer, Recording> recording,
            ClassLoader classes,
            Warnings warnings) {
        this.recording = recording;
        this.warnings = warnings;
        parts = layout.cellular();
        values = parts.values();
        settings = CellularKeys.read(values);
        sight = sight(propagation);
        for (CellularParts.Sites vector : parts.sites()) {
            vector.keys().checkAll(key -> true);
            OpenKeys open = new OpenKeys(vector.keys());
            vectors.add(new SiteKeys(
                    vector.keys(), vector.indexes(), open, NicRules.ofBaseStations(vector.keys(), open, classes)));
        }
        sites = source(roadNetworks);
        layout.nodeVectors().forEach(vector -> checkTerminals(vector, layout.wires()));
    }

    private Function<Mobility, Sight> sight(Propagation propagation) {
        Setting choice = values.get("cellular.lineOfSight");
        return switch (choice.text()) {
            case "buildings" -> propagation.buildings().andThen(buildings -> buildings.sight()::isBlocked);
            case "always" -> mobility -> Sight.OPEN;
            case "never" -> mobility -> Sight.HIDDEN;
            default -> throw choice.refuse("there is no such choice", "Choose \"buildings\", \"always\" or \"never\".");
        };
    }

    private void checkTerminals(NodeVector vector, List<WireEnd> wires) {
        if (!vector.has(UuNic.NAME)) {
            return;
        }
        int highest = settings.mac().downlink().coding().highestMcs();
        vector.keys().parameter(UuNic.MODULE + ".mcs").samples().forEach(mcs -> mcs.integer(0, highest));
        for (int index : vector.indexes()) {
            String name = vector.keys().nodeName(index);
            Setting nics = vector.nicTypes(index);
            if (nics.text().contains(UuNic.NAME)
                    && wires.stream().anyMatch(end -> end.node().equals(name) && parts.isDeclaredSite(end.peer()))) {
                throw nics.refuse(
                        name + " cannot be a terminal and be wired to a base station", "Remove the NIC or the wire.");
            }
        }
    }

    private Function<Bounds, List<Located>> source(Supplier<List<Path>> roadNetworks) {
        Setting file = values.get("cellular.siteFile");
        Optional<Setting> spacing = values.find("cellular.gridSpacing");
        List<Located> named = vectors.stream()
                .flatMap(keys -> keys.indexes.stream().map(index -> placedByKeys(keys, index)))
                .toList();
        Optional<Setting> other =
                spacing.or(() -> Optional.of(file).filter(name -> !name.text().isEmpty()));
        if (other.isEmpty() && named.isEmpty()) {
            throw parts.firstTerminals()
                    .refuse(
                            "this NIC needs base stations, and the scenario has none",
                            "Set *.cellular.gridSpacing or *.cellular.siteFile, give *.gnb[0].x and .y, or declare a"
                                    + " BaseStation in NED.");
        } else if (other.isEmpty()) {
            return map -> named;
        } else if (!named.isEmpty() || spacing.isPresent() && !file.text().isEmpty()) {
            throw other.get()
                    .refuse(
                            "the sites have another source already",
                            "Take them from only one of NED, the keys x and y, gridSpacing and siteFile.");
        } else if (spacing.isPresent()) {
            return map -> onGrid(map, spacing.get());
        }
        List<Located> inFile = numbered(SiteFile.read(file, roadNetworks, warnings), file);
        return map -> inFile;
    }

    private static Located placedByKeys(SiteKeys keys, int index) {
        double[] place = Stream.of("x", "y")
                .mapToDouble(axis -> keys.values
                        .find(axis, index)
                        .orElseThrow(() -> new InputException(
                                keys.values.nodeName(index),
                                "it has no " + axis,
                                "Set *." + keys.values.nodeName(index) + "." + axis + ", in metres."))
                        .in("m"))
                .toArray();
        return new Located(keys, index, new SitePlace(place[0], place[1], Map.of()));
    }

    private List<Located> onGrid(Bounds map, Setting spacing) {
        checkCount(SitePlace.countOnGrid(map, spacing.in("m")), spacing);
        return numbered(SitePlace.onGrid(map, spacing.in("m")), spacing);
    }

    private List<Located> numbered(List<SitePlace> places, Setting source) {
        checkCount(places.size(), source);
        return IntStream.range(0, places.size())
                .mapToObj(index -> new Located(vectors.get(0), index, places.get(index)))
                .toList();
    }

    private static void checkCount(double count, Setting source) {
        if (count > MOST_SITES) {
            throw source.refuse("this makes more than " + MOST_SITES + " sites", "Take fewer, or a smaller map.");
        }
    }

    /** The keys of the sites that no catalogue lists. */
    public Stream<OpenKeys> openKeys() {
        return vectors.stream().map(SiteKeys::open);
    }

    /** The file of the sites, if there is one. */
    public List<Path> files() {
        Setting file = values.get("cellular.siteFile");
        return file.text().isEmpty() ? List.of() : List.of(file.file());
    }

    /** Warns of what does not fit the scenario's own roads. A trial places the network on made-up ones. */
    public void review(Bounds roads) {
        List<Located> all = sites.apply(roads);
        Bounds reach = roads.grownBy(settings.channel().rangeMeters());
        if (all.stream().noneMatch(site -> reach.contains(site.place.x(), site.place.y()))) {
            warnings.add(
                    all.get(0).name(),
                    "no site is in range of the roads. Places are in SUMO's frame, or longitude before latitude.");
        }
        vectors.forEach(vector -> warnOfAbsent(
                vector.values,
                all.stream()
                        .filter(site -> site.keys == vector)
                        .map(Located::index)
                        .toList()));
        parts.servers().ifPresent(servers -> warnOfAbsent(servers.keys(), servers.indexes()));
    }

    /** Of the lines that spell out another index of a vector. */
    private void warnOfAbsent(KeyValues vector, List<Integer> indexes) {
        Pattern oneNode =
                Pattern.compile("\\*+\\.?" + Pattern.quote(vector.vectorName()).replace("#", "\\E(\\d{1,9})\\Q"));
        for (Entry entry : values.configuration().entries()) {
            Matcher node = oneNode.matcher(entry.key());
            if (node.lookingAt() && node.groupCount() > 0 && !indexes.contains(Integer.valueOf(node.group(1)))) {
                warnings.add(
                        entry.where(),
                        "the key " + entry.key() + " has no effect. The network has only "
                                + NodeVector.nameOf(vector, indexes) + ".");
            }
        }
    }

    @Override
    public CellularSettings settings() {
        return settings;
    }

    @Override
    public Placement placeOn(Mobility map) {
        List<Located> located = sites.apply(map.bounds());
        List<Site> all = located.stream().map(this::siteOf).toList();
        long seed = values.configuration().seedSet();
        return new Placement(
                new CellLayout(settings.carrier(), settings.channel(), all, sight.apply(map), seed),
                located.stream().map(this::stationOf).toList(),
                parts.servers().stream()
                        .flatMap(servers -> wiresOf(servers, all))
                        .toList());
    }

    private Site siteOf(Located site) {
        return new Site(
                site.name(),
                site.place.x(),
                site.place.y(),
                heightOf(site),
                (int) number(site, "sectors", ""),
                number(site, "azimuth", "deg"),
                number(site, "tilt", "deg"),
                number(site, "antennaGain", "dB"),
                Decibels.toFactor(number(site, "cellPower", "dBm")),
                number(site, "downlinkLoad", ""),
                number(site, "uplinkLoad", ""));
    }

    private double heightOf(Located site) {
        boolean isGiven = site.place.given().containsKey("height")
                || site.keys.values.find("height", site.index).isPresent();
        return isGiven ? number(site, "height", "m") : settings.channel().deployment().usualSiteHeightMeters;
    }

    private static double number(Located site, String key, String unit) {
        Double given = site.place.given().get(key);
        return given != null ? given : site.keys.values.get(key, site.index).in(unit);
    }

    private Station stationOf(Located site) {
        NodeSettings node = new NodeSettings(
                site.name(),
                new Mounting(0, 0, 0, heightOf(site), false),
                Accidents.NONE,
                List.of(),
                List.of(),
                recording.apply(site.keys.open, site.index));
        return new Station(new RunPlan.NodePlan(node, List.of(), Antenna.ISOTROPIC, 0), site.keys.rules.of(site.index));
    }

    private static Stream<WireEnd> wiresOf(NodeVector servers, List<Site> sites) {
        KeyValues keys = servers.keys();
        return servers.indexes().stream().flatMap(index -> {
            String server = keys.nodeName(index);
            Optional<WireSettings> wire = Optional.of(new WireSettings(
                    keys.get("wireDelay", index).time(),
                    keys.get("wireJitter", index).time(),
                    keys.get("wireDatarate", index).in("bps"),
                    0,
                    0));
            return sites.stream()
                    .flatMap(site -> Stream.of(
                            new WireEnd(server, UuNic.NAME, site.name(), UuNic.NAME, wire),
                            new WireEnd(site.name(), UuNic.NAME, server, UuNic.NAME, wire)));
        });
    }
}
