package org.venule.scenarios.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.venule.scenarios.tools.starter.ScenarioStarter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code venule new}. */
@Command(
        name = "new",
        description = "Writes a commented scenario for a .sumocfg, or for an OpenStreetMap file with random traffic.",
        footer = {
            "",
            "Examples:",
            "  venule new map.osm --out town --vehicles 300",
            "  venule new city.sumocfg --out city"
        })
final class NewCommand extends Subcommand implements Runnable {

    @Parameters(paramLabel = "FILE", description = "A .sumocfg, or an OpenStreetMap file in XML, plain or gzip.")
    private String source = "";

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The scenario's folder.")
    private Path folder = Path.of("");

    @Option(names = "--vehicles", paramLabel = "N", description = "The random trips on a map. Default: 100.")
    private @Nullable Integer vehicles;

    @Option(
            names = {"--lefthand", "--left-hand"},
            description = "Traffic on a map keeps to the left.")
    private boolean drivesOnTheLeft;

    @Override
    public void run() {
        Path ini = new ScenarioStarter(source, folder, vehicles, drivesOnTheLeft, err()::println).write();
        out().println("Wrote " + ini + ". Run it with: venule run " + ini);
    }
}
