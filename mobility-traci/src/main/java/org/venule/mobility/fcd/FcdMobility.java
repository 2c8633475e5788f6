package org.venule.mobility.fcd;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Outline;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.Vehicle;
import org.venule.mobility.articulated.Articulation;
import org.venule.mobility.limits.TrafficLimits;
import org.venule.mobility.network.NetworkLocation;
import org.venule.mobility.network.PolygonFile;
import org.venule.mobility.recorded.RecordedMobility;
import org.venule.mobility.xml.XmlStream;

/**
 * Replays an FCD file. A step shows the latest time step of the file that is not after it, and empty roads before the
 * first and where SUMO has skipped empty ones. The file is read once on opening, for its times, its kind of coordinates
 * and its faults, and then streamed.
 */
public final class FcdMobility implements RecordedMobility {
    private static final Vehicle.Type UNMEASURED = new Vehicle.Type("", 0, 0, 0);

    private final String name;
    private final FcdSurvey survey;
    private final Bounds bounds;
    private final List<Path> otherFiles;
    private final @Nullable NetworkLocation network;
    private final FcdReader reader;
    private final FcdHeader header;
    private final Articulation articulation;
    private long shownTime = -1;
    private List<Vehicle> vehicles = List.of();
    private @Nullable List<Outline> outlines;

    /** Reads whatever {@code fcd} opens, which it does twice. */
    FcdMobility(String name, Supplier<XmlStream> fcd, @Nullable Path netFile, List<Path> otherFiles) {
        this.name = name;
        this.otherFiles = List.copyOf(otherFiles);
        network = netFile == null ? null : NetworkLocation.read(netFile);
        TrafficLimits limits = TrafficLimits.STANDARD;
        try (FcdReader firstPass = new FcdReader(fcd.get(), id -> UNMEASURED, FcdFrame.MAP, limits)) {
            header = firstPass.header();
            survey = FcdSurvey.of(name, firstPass);
        }
        FcdFrame frame;
        try {
            frame = FcdFrame.of(name, header, survey, network);
            bounds = network == null ? frame.toMap(survey.extent()) : network.bounds();
        } catch (IllegalArgumentException e) {
            throw new InputException(name, "the positions are geographic, but too far apart", FcdFrame.REMEDY);
        }
        VehicleTypes types = new VehicleTypes(otherFiles, header.typesInherit(), limits);
        articulation = new Articulation(netFile);
        reader = new FcdReader(fcd.get(), types::get, frame, limits);
    }

    /**
     * @param netFile the network, for its bounds and projection; without one the bounds are those of the positions
     * @param otherFiles additional and route files, in this order, for their vehicle types and polygons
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

    /** The time between two steps of the file, or 0 if it has only one. */
    public long stepLength() {
        return survey.period();
    }

    /** Whether the file says that SUMO wrote it with this switch on. */
    public boolean wasWrittenWith(String option) {
        return header.isOn(option);
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public List<Outline> outlines() {
        if (outlines == null) {
            outlines = PolygonFile.read(otherFiles, network);
        }
        return outlines;
    }

    @Override
    public void includePersons() {
        reader.includePersons();
    }

    @Override
    public Traffic at(long time) {
        while (reader.nextTime() <= time) {
            shownTime = reader.nextTime();
            vehicles = articulation
                    .bend(new Traffic(shownTime, reader.readStep(), Set.of(), false))
                    .vehicles();
        }
        boolean isSkipped =
                time >= shownTime + survey.period() && survey.beforeEmptySteps().contains(shownTime);
        return isSkipped
                ? new Traffic(time, List.of(), Set.of(), time >= lastTime())
                : new Traffic(time, vehicles, Set.of(), time >= lastTime(), reader.persons());
    }

    @Override
    public void close() {
        reader.close();
    }
}
