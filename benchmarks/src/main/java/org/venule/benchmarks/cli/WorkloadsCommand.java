package org.venule.benchmarks.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.venule.benchmarks.kernels.BenchOptions;
import org.venule.core.failure.InputException;
import org.venule.scenarios.bundled.Workloads;
import org.venule.scenarios.cli.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code venule bench workloads}. */
@Command(name = "workloads", description = "Writes the workloads, which run in Venule and in Veins alike.")
final class WorkloadsCommand extends Subcommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    private Path folder = Path.of("");

    @Option(names = "--scale", paramLabel = "N", description = "Multiplies the vehicles and the road. Default: 1.")
    private int scale = 1;

    @Override
    public Integer call() throws IOException {
        BenchOptions.requireWithin("--scale", scale, 1, 100);
        String[] files = folder.toFile().list();
        if (files == null ? !folder.toFile().mkdirs() : files.length > 0 || !Files.isWritable(folder)) {
            throw new InputException(folder.toString(), "it is no empty folder that can be written", "Name a new one.");
        }
        Workloads.write(folder, scale);
        return 0;
    }
}
