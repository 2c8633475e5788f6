package org.venule.mobility.trace;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.GZIPOutputStream;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Outline;
import org.venule.core.mobility.Traffic;
import org.venule.core.units.Time;
import org.venule.mobility.articulated.Articulation;

/** Streams a trace into a file beside its target, and gives it the target's name only when it is whole. */
final class TraceWriter {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Path target;
    private final Path part;
    private final FileChannel channel;
    private final CRC32 checksum = new CRC32();
    private final GZIPOutputStream gzip;
    private final DataOutputStream body;
    private final TraceEncoder encoder;
    private long firstTime;
    private long interval;
    private long steps;
    private boolean over;
    private boolean hasPersons;
    private boolean hasJoints;

    TraceWriter(Path target) throws IOException {
        this.target = target;
        part = target.resolveSibling(target.getFileName() + "." + Long.toHexString(System.nanoTime()) + ".part");
        channel = FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try {
            channel.position(TraceHeader.BYTES);
            gzip = new GZIPOutputStream(
                    new CheckedOutputStream(Channels.newOutputStream(channel), checksum), BUFFER_BYTES);
        } catch (IOException e) {
            channel.close();
            Files.delete(part);
            throw e;
        }
        body = new DataOutputStream(new BufferedOutputStream(gzip, BUFFER_BYTES));
        encoder = new TraceEncoder(body);
    }

    void writeMap(Bounds bounds, List<Outline> outlines) throws IOException {
        encoder.writeMap(bounds, outlines);
    }

    void writeStep(Traffic traffic) throws IOException {
        if (steps == 0) {
            firstTime = traffic.time();
        } else if (steps == 1 && traffic.time() > firstTime) {
            interval = traffic.time() - firstTime;
        } else if (interval == 0 || traffic.time() != firstTime + steps * interval) {
            throw new IllegalArgumentException("uneven step at " + Time.format(traffic.time()) + " s");
        }
        encoder.writeStep(traffic);
        over = traffic.exhausted()
                && traffic.vehicles().isEmpty()
                && traffic.persons().isEmpty();
        hasPersons |= !traffic.persons().isEmpty();
        // In a lower version, a reader would bend the long ones by itself, and know no classes.
        hasJoints |= TraceEncoder.hasClasses(traffic)
                || traffic.vehicles().stream()
                        .anyMatch(vehicle -> !vehicle.joints().isEmpty()
                                || vehicle.type().lengthMeters() > Articulation.LONGEST_RIGID_METERS);
        steps++;
    }

    /** Publishes the steps written so far, if there are any. */
    void finish() throws IOException {
        if (steps > 0) {
            body.flush();
            gzip.finish();
            TraceHeader header =
                    new TraceHeader(firstTime, interval, steps, over, hasPersons, hasJoints, (int) checksum.getValue());
            ByteBuffer bytes = ByteBuffer.wrap(header.toBytes());
            while (bytes.hasRemaining()) {
                channel.write(bytes, bytes.position());
            }
            channel.force(false);
            gzip.close();
            Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
        }
        discard();
    }

    void discard() throws IOException {
        try (channel) {
            Files.deleteIfExists(part);
        }
    }
}
