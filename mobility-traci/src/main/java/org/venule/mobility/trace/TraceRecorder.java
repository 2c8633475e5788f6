package org.venule.mobility.trace;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Outline;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.TrafficCommand;

/**
 * Passes on the traffic of a source and records it. Steps must be evenly spaced. The file appears, replacing any of its
 * name, at {@link #close()}: a whole trace of the steps up to then, whose header says where they end.
 */
public final class TraceRecorder implements Mobility {
    private final Mobility source;
    private final Path file;
    private @Nullable TraceWriter writer;

    /** Takes over the source, and closes it even if the file cannot be created. */
    public TraceRecorder(Mobility source, Path file) {
        this.source = source;
        this.file = file;
        try {
            writer = create(file);
            write(to -> to.writeMap(source.bounds(), source.outlines()));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    @Override
    public Bounds bounds() {
        return source.bounds();
    }

    @Override
    public List<Outline> outlines() {
        return source.outlines();
    }

    @Override
    public void includePersons() {
        source.includePersons();
    }

    @Override
    public void includeAnyPersons() {
        source.includeAnyPersons();
    }

    @Override
    public Traffic step(long time, List<TrafficCommand> commands) {
        Traffic traffic = source.step(time, commands);
        write(to -> to.writeStep(traffic));
        return traffic;
    }

    @Override
    public void close() {
        try (source) {
            finish();
        }
    }

    private synchronized void finish() {
        write(TraceWriter::finish);
        writer = null;
    }

    private interface Writing {
        void to(TraceWriter writer) throws IOException;
    }

    private synchronized void write(Writing writing) {
        TraceWriter open = writer;
        if (open == null) {
            return;
        }
        try {
            writing.to(open);
        } catch (IOException e) {
            writer = null;
            try {
                open.discard();
            } catch (IOException second) {
                e.addSuppressed(second);
            }
            throw unwritten(file, e);
        }
    }

    private static RunException unwritten(Path file, IOException cause) {
        return new RunException("the trace " + file + " could not be written: " + cause.getMessage());
    }

    private static TraceWriter create(Path file) {
        String remedy = "Name a file in a folder that exists and that you may write to.";
        if (Files.isDirectory(file)) {
            throw new InputException(file.toString(), "this is a folder", remedy);
        }
        try {
            return new TraceWriter(file);
        } catch (FileSystemException e) {
            throw String.valueOf(e.getReason()).contains("No space left")
                    ? unwritten(file, e)
                    : new InputException(file.toString(), "this file cannot be created (" + e + ")", remedy);
        } catch (IOException e) {
            throw unwritten(file, e);
        }
    }
}
