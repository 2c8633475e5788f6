package org.venule.mobility.limits;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Opens the files that are streamed. A file past a limit is an {@link IOException} that names the limit. */
public final class FileLimits {
    private static final int MAX_GIGABYTES = 1_000;

    /** Vehicles that stand still pack 300-fold at best, and gzip itself 1,030-fold. */
    private static final int MAX_EXPANSION = 500;

    private static final long FREE_EXPANSION_BYTES = 64 << 20;
    private static final int BUFFER_BYTES = 1 << 16;

    private FileLimits() {}

    public static InputStream open(Path file) throws IOException {
        if (Files.size(file) > (long) MAX_GIGABYTES << 30) {
            throw new IOException("it is larger than " + MAX_GIGABYTES + " GB");
        }
        return Files.newInputStream(file);
    }

    /** Unpacks gzip, for as long as it does not expand as only endless repetition does. */
    public static InputStream gunzip(InputStream packed) throws IOException {
        return new GZIPInputStream(packed, BUFFER_BYTES) {
            private long packedBytes;
            private long plainBytes;

            @Override
            protected void fill() throws IOException {
                super.fill();
                packedBytes += len;
            }

            @Override
            public int read(byte[] buffer, int from, int length) throws IOException {
                int count = super.read(buffer, from, length);
                plainBytes += Math.max(0, count);
                if (plainBytes > FREE_EXPANSION_BYTES && plainBytes / MAX_EXPANSION > packedBytes) {
                    throw new IOException("it unpacks to more than " + MAX_EXPANSION + " times its size");
                }
                return count;
            }
        };
    }
}
