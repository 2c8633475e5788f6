package org.venule.mobility.trace;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Outline;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.Vehicle;
import org.venule.core.units.Time;
import org.venule.mobility.articulated.Articulation;
import org.venule.mobility.limits.FileLimits;
import org.venule.mobility.recorded.RecordedMobility;

/**
 * Replays a trace, one step at a time. A run may skip steps. It may go on past the last one only if the traffic was
 * over by then. The checksum is checked on opening, so a damaged file is refused before the run.
 */
public final class TraceMobility implements RecordedMobility {
    private static final int BUFFER_BYTES = 1 << 16;

    /** Where the bytes of a trace come from. It is opened twice. */
    public interface Source {
        InputStream open() throws IOException;
    }

    private final String name;
    private final TraceHeader header;
    private final InputStream in;
    private final TraceDecoder decoder;
    private final Bounds bounds;
    private final Supplier<List<Outline>> outlineSource;
    private @Nullable List<Outline> outlines;
    private final Articulation articulation = new Articulation(null);
    private long stepsRead;
    private boolean includesPersons;

    private TraceMobility(String name, Source source, @Nullable Supplier<List<Outline>> otherOutlines)
            throws IOException {
        this.name = name;
        header = verify(name, source);
        in = source.open();
        try {
            in.skipNBytes(TraceHeader.BYTES);
            decoder =
                    new TraceDecoder(new DataInputStream(new BufferedInputStream(FileLimits.gunzip(in), BUFFER_BYTES)));
            bounds = decoder.readBounds();
            List<Outline> recorded = decoder.readOutlines();
            outlineSource = otherOutlines == null ? () -> recorded : otherOutlines;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    public static TraceMobility open(Path file) {
        return open(file.toString(), () -> FileLimits.open(file), null);
    }

    /** Opens a trace that is not a file. If {@code outlines} is given, it replaces the recorded polygons. */
    public static TraceMobility open(String name, Source source, @Nullable Supplier<List<Outline>> outlines) {
        try {
            return new TraceMobility(name, source, outlines);
        } catch (NoSuchFileException e) {
            throw new InputException(name, "there is no such file", "Correct the path, or record the trace first.");
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public long firstTime() {
        return header.firstTime();
    }

    @Override
    public long lastTime() {
        return header.lastTime();
    }

    /** The time from one recorded step to the next, or 0 if there is only one. */
    long interval() {
        return header.interval();
    }

    @Override
    public void requireCovers(String where, long firstStep, long updateInterval, long limit) {
        if (!header.over()) {
            RecordedMobility.super.requireCovers(where, firstStep, updateInterval, limit);
        }
        if (firstStep <= limit) {
            requireRecorded(firstStep);
        }
        if (firstStep + updateInterval <= limit) {
            requireRecorded(firstStep + updateInterval);
        }
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public List<Outline> outlines() {
        if (outlines == null) {
            outlines = outlineSource.get();
        }
        return outlines;
    }

    @Override
    public void includePersons() {
        if (!header.hasPersons()) {
            throw new InputException(
                    name,
                    "this trace has no persons",
                    "Record a scenario with persons, or run without *.manager.personModuleType.");
        }
        includesPersons = true;
    }

    /** Whether it has no persons, and does not tell whether its traffic had any. */
    public boolean mayLackPersons() {
        return header.mayLackPersons();
    }

    @Override
    public void includeAnyPersons() {
        includesPersons = header.hasPersons();
    }

    @Override
    public Traffic at(long time) {
        List<Vehicle> vehicles = List.of();
        List<Vehicle> persons = List.of();
        Set<String> teleported = new TreeSet<>();
        boolean exhausted = true;
        try {
            for (; stepsRead < header.steps() && firstTime() + stepsRead * interval() <= time; stepsRead++) {
                Traffic traffic = decoder.readStep(time);
                vehicles = (header.hasJoints() ? traffic : articulation.bend(traffic)).vehicles();
                persons = includesPersons ? traffic.persons() : persons;
                teleported.addAll(traffic.teleported());
                exhausted = traffic.exhausted();
            }
        } catch (IOException e) {
            throw unreadable(name, e);
        }
        return new Traffic(time, vehicles, Collections.unmodifiableSet(teleported), exhausted, persons);
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void requireRecorded(long time) {
        if (time < firstTime() || time < lastTime() && (time - firstTime()) % interval() != 0) {
            String first = Time.format(firstTime());
            String every = Time.format(interval());
            throw new InputException(
                    name,
                    "the run needs a step at " + Time.format(time) + " s, but the recording has one every " + every
                            + " s from " + first + " s",
                    "Set the manager's firstStepAt to " + first + "s and its updateInterval to " + every
                            + "s, or run the scenario with SUMO.");
        }
    }

    private static TraceHeader verify(String name, Source source) throws IOException {
        try (InputStream whole = source.open()) {
            TraceHeader header = TraceHeader.read(name, whole);
            CRC32 checksum = new CRC32();
            new CheckedInputStream(whole, checksum).transferTo(OutputStream.nullOutputStream());
            if ((int) checksum.getValue() != header.bodyChecksum()) {
                throw new IOException("it is cut short or damaged");
            }
            return header;
        }
    }

    private static InputException unreadable(String name, IOException e) {
        String reason = e instanceof EOFException ? "it ends too early" : e.getMessage();
        return new InputException(name, "this trace cannot be read: " + reason, "Copy or record it again.");
    }
}
