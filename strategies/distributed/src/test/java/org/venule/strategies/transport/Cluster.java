package org.venule.strategies.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Threads that stand for the processes of a run, and talk through real pipes or files. */
public final class Cluster {
    private Cluster() {}

    /** Runs {@code part} in each of them, and returns what each has thrown, or null. */
    public static List<Throwable> failuresOf(String transport, int size, Consumer<Connections> part) {
        ExecutorService threads = Executors.newFixedThreadPool(size);
        try {
            Path directory = Files.createTempDirectory("venule-cluster-");
            List<CompletableFuture<Throwable>> parts = IntStream.range(0, size)
                    .mapToObj(rank -> CompletableFuture.runAsync(
                                    () -> {
                                        try (Connections connections = join(transport, directory, rank, size)) {
                                            part.accept(connections);
                                        }
                                    },
                                    threads)
                            .orTimeout(2, TimeUnit.MINUTES)
                            .handle((nothing, failure) ->
                                    failure instanceof CompletionException ? failure.getCause() : failure))
                    .toList();
            List<Throwable> failures =
                    parts.stream().map(CompletableFuture::join).toList();
            // This fails unless the transport has removed its files.
            Files.delete(directory);
            return failures;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            threads.shutdownNow();
        }
    }

    public static void run(String transport, int size, Consumer<Connections> part) {
        assertThat(failuresOf(transport, size, part)).containsOnlyNulls();
    }

    static Connections join(String transport, Path directory, int rank, int size) {
        return transport.equals("pipes")
                ? Connections.overPipes(directory, rank, size)
                : Connections.overFiles(directory, rank, size);
    }
}
