package org.venule.scenarios.cli;

import org.venule.scenarios.bundled.BundledScenario;
import picocli.CommandLine.Command;

/** {@code venule list}. */
@Command(name = "list", description = "Lists the bundled scenarios.")
final class ListCommand extends Subcommand implements Runnable {

    @Override
    public void run() {
        BundledScenario.all().forEach(scenario -> out().printf("%-18s %s%n", scenario.name(), scenario.description()));
    }
}
