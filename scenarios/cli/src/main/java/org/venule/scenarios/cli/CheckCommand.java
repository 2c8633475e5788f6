package org.venule.scenarios.cli;

import org.venule.scenarios.cli.options.ScenarioOptions;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.settings.KeyUse;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.run.execution.Trial;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code venule check}. */
@Command(
        name = "check",
        description = {
            "Reads a scenario, and lists its nodes and what is used, ignored and unsupported.",
            "It tries the nodes without SUMO and your applications, and writes nothing."
        },
        footer = {"", "Example:", "  venule check omnetpp.ini -c WithBeaconing"})
final class CheckCommand extends Subcommand implements Runnable {

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Override
    public void run() {
        Scenario scenario = options.load(err());
        KeyUse.printByStatus(scenario.keys(), out());
        out().println("Network");
        scenario.describeNetwork().forEach(line -> out().println("  " + line));
        out().println();
        out().println("Configs: " + String.join(", ", scenario.configs()));
        RunPlan.Identity identity = scenario.plan().identity();
        scenario.reviewInputFiles();
        Trial.make(scenario);
        out().println("Run " + identity.runNumber() + " of " + identity.config() + " is ready.");
    }
}
