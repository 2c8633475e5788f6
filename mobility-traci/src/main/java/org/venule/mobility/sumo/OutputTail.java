package org.venule.mobility.sumo;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Drains a program's output, so that it never blocks on a full pipe, and keeps the end of it. */
final class OutputTail {
    private static final int KEPT_BYTES = 1 << 14;
    private static final int SHOWN_LINES = 20;

    private final byte[] kept = new byte[2 * KEPT_BYTES];
    private final Thread reader;
    private int length;

    OutputTail(InputStream output) {
        reader = new Thread(() -> drain(output), "sumo-output");
        reader.setDaemon(true);
        reader.start();
    }

    /** The last lines, from the first error among them if there is one. Call it once the program has ended. */
    String lastWords() throws InterruptedException {
        reader.join(1000);
        List<String> lines = text().lines().filter(line -> !line.isBlank()).toList();
        int from = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).startsWith("Error"))
                .findFirst()
                .orElse(Math.max(0, lines.size() - SHOWN_LINES));
        return lines.stream()
                .skip(from)
                .limit(SHOWN_LINES)
                .map(line -> "\n    " + line)
                .collect(Collectors.joining());
    }

    private void drain(InputStream output) {
        byte[] chunk = new byte[KEPT_BYTES];
        try (output) {
            for (int count = output.read(chunk); count >= 0; count = output.read(chunk)) {
                keep(chunk, count);
            }
        } catch (IOException closedWithTheProcess) {
            // What has arrived so far is all there is to show.
        }
    }

    private synchronized void keep(byte[] chunk, int count) {
        if (length + count > kept.length) {
            System.arraycopy(kept, length - KEPT_BYTES, kept, 0, KEPT_BYTES);
            length = KEPT_BYTES;
        }
        System.arraycopy(chunk, 0, kept, length, count);
        length += count;
    }

    private synchronized String text() {
        return new String(kept, 0, length, StandardCharsets.UTF_8);
    }
}
