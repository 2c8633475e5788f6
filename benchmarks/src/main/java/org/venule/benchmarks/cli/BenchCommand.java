package org.venule.benchmarks.cli;

import org.venule.benchmarks.distributed.DistributedCommand;
import org.venule.benchmarks.kernels.EstimateCommand;
import org.venule.benchmarks.kernels.KernelsCommand;
import org.venule.benchmarks.peers.PeersCommand;
import org.venule.scenarios.cli.CommandProvider;
import picocli.CommandLine.Command;

/** The command {@code venule bench}, which only groups its subcommands. */
@Command(
        name = "bench",
        mixinStandardHelpOptions = true,
        description = "Measures Venule's speed.",
        subcommands = {
            KernelsCommand.class,
            EstimateCommand.class,
            DistributedCommand.class,
            PeersCommand.class,
            WorkloadsCommand.class
        })
public final class BenchCommand implements CommandProvider {}
