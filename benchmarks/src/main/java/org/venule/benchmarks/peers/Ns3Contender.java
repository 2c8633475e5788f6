package org.venule.benchmarks.peers;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * ns-3's 802.11p on the load that Venule's applications offer, through a small program that is compiled for the run.
 */
record Ns3Contender(Path program, Path load, double seconds) implements Contender {
    private static final String SOURCE = "ns3-beaconing.cc";
    private static final List<String> MODULES = List.of("core", "network", "mobility", "propagation", "wifi");

    /** @param prefix where ns-3 is installed, such as {@code /usr} */
    static Ns3Contender build(Path prefix, OfferedLoad load, Path folder) throws IOException {
        Path source = folder.resolve(SOURCE);
        try (InputStream in = Ns3Contender.class.getResourceAsStream(SOURCE)) {
            Files.write(source, in.readAllBytes());
        }
        Path program = folder.resolve("ns3-beaconing").toAbsolutePath();
        Path lib = prefix.toAbsolutePath().resolve("lib");
        List<String> command = new ArrayList<>(List.of(
                "g++",
                "-O2",
                "-std=c++20",
                source.toString(),
                "-o",
                program.toString(),
                "-I" + prefix.resolve("include"),
                "-L" + lib,
                "-Wl,-rpath," + lib));
        MODULES.forEach(module -> command.add("-lns3-" + module));
        Finished.run(new ProcessBuilder(command));
        return new Ns3Contender(
                program, Files.writeString(folder.resolve("ns3-load.txt"), load.text()), load.seconds());
    }

    @Override
    public String name() {
        return "ns-3";
    }

    @Override
    public Timing run() throws IOException {
        Finished process = Finished.run(new ProcessBuilder(program.toString(), load.toString()));
        String[] figures = process.output().strip().split("\\s+");
        double loop = Double.parseDouble(figures[figures.length - 2]);
        return new Timing(seconds, loop, process.wallSeconds() - loop, Double.parseDouble(figures[figures.length - 1]));
    }
}
