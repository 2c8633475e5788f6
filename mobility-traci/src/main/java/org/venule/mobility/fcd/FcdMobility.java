package org.venule.mobility.fcd;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Outline;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.mobility.Vehicle;
import org.venule.mobility.limits.TrafficLimits;
import org.venule.mobility.recorded.RecordedMobility;
import org.venule.mobility.recorded.Refusals;
import org.venule.mobility.xml.PolygonFile;
import org.venule.mobility.xml.XmlStream;

/**
 * Replays an FCD file. A step shows the latest time step of the file that is not after it, and empty roads before the
 * first. The file is read once on opening, for its times, its bounds and its faults, and then streamed.
 */
public final class FcdMobility implements RecordedMobility {
    private final String name;
    private final FcdSurvey survey;
    private final Bounds bounds;
    private final List<Path> otherFiles;
    private final FcdReader reader;
    private List<Vehicle> vehicles = List.of();
    private @Nullable List<Outline> outlines;

    /** Reads whatever {@code fcd} opens, which it does twice. */
    FcdMobility(String name, Supplier<XmlStream> fcd, @Nullable Path netFile, List<Path> otherFiles) {
        this.name = name;
        this.otherFiles = List.copyOf(otherFiles);
        VehicleTypes types = new VehicleTypes(otherFiles, TrafficLimits.STANDARD);

        try (FcdReader firstPass = new FcdReader(fcd.get(), types, TrafficLimits.STANDARD)) {
            survey = FcdSurvey.of(name, firstPass);
        }
        bounds = netFile == null ? survey.bounds() : boundsOfNetwork(netFile);
        reader = new FcdReader(fcd.get(), types, TrafficLimits.STANDARD);
    }

    /**
     * @param netFile the network, for its bounds; without one they are those of the vehicles' positions
     * @param otherFiles route and additional files, for their vehicle types and polygons
     */
    public static FcdMobility open(Path fcdFile, @Nullable Path netFile, List<Path> otherFiles) {
        return new FcdMobility(fcdFile.toString(), () -> XmlStream.open(fcdFile), netFile, otherFiles);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public long firstTime() {
        return survey.firstTime();
    }

    @Override
    public long lastTime() {
        return survey.lastTime();
    }

    @Override
    public void requireCovers(String where, long firstStep, long updateInterval, long limit) {
        Refusals.requireLongEnough(this, where, firstStep, updateInterval, limit);
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public List<Outline> outlines() {
        if (outlines == null) {
            outlines = PolygonFile.read(otherFiles);
        }
        return outlines;
    }

    @Override
    public Traffic step(long time, List<TrafficCommand> commands) {
        Refusals.requireNoCommands(this, time, commands);
        requireCovers(name, time, 1, time);
        while (reader.nextTime() <= time) {
            vehicles = reader.readStep();
        }
        return new Traffic(time, vehicles, Set.of(), time >= lastTime());
    }

    @Override
    public void close() {
        reader.close();
    }

    private static Bounds boundsOfNetwork(Path netFile) {
        String remedy = "Name a network that netconvert wrote (.net.xml).";
        try (XmlStream xml = XmlStream.open(netFile)) {
            while (xml.next()) {
                if (xml.name().equals("location")) {
                    String text = xml.require("convBoundary");
                    double[] sides = Stream.of(text.split(",", 5))
                            .mapToDouble(side -> xml.parseNumber("a part of convBoundary", side))
                            .toArray();
                    if (sides.length != 4) {
                        throw xml.error("convBoundary is \"" + text + "\", which is not four numbers", remedy);
                    }
                    return new Bounds(sides[0], sides[1], sides[2], sides[3]);
                }
            }
        }
        throw new InputException(netFile.toString(), "there is no <location> in this file", remedy);
    }
}
