package org.venule.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.venule.scenarios.language.text.TextFile;

/**
 * ns-3's 802.11p on the load that Venule's applications offer, through a small program that is compiled for the run.
 */
record Ns3Simulator(Path program, Path load, double seconds) implements Simulator {
    private static final String SOURCE = "ns3-beaconing.cc";
    private static final List<String> MODULES = List.of("core", "network", "mobility", "propagation", "wifi");

    /** @param prefix where ns-3 is installed, such as {@code /usr} */
    static Ns3Simulator build(Path prefix, OfferedLoad load, Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve(SOURCE), TextFile.resource(Ns3Simulator.class, SOURCE));
        Path program = folder.resolve("ns3-beaconing").toAbsolutePath();
        Path lib = prefix.toAbsolutePath().resolve("lib");
        List<String> command = new ArrayList<>(List.of("g++", "-O2", "-std=c++20", source.toString(), "-o" + program));
        command.addAll(List.of("-I" + prefix.resolve("include"), "-L" + lib, "-Wl,-rpath," + lib));
        MODULES.forEach(module -> command.add("-lns3-" + module));
        FinishedProcess.run(new ProcessBuilder(command));
        return new Ns3Simulator(
                program, Files.writeString(folder.resolve("ns3-load.txt"), load.text()), load.seconds());
    }

    @Override
    public String name() {
        return "ns-3";
    }

    @Override
    public ProcessTiming run() throws IOException {
        FinishedProcess process = FinishedProcess.run(new ProcessBuilder(program.toString(), load.toString()));
        String[] figures = process.output().strip().split("\\s+");
        double loop = Double.parseDouble(figures[figures.length - 2]);
        return new ProcessTiming(
                seconds, loop, process.wallSeconds() - loop, Double.parseDouble(figures[figures.length - 1]));
    }
}
