package org.venule.scenarios.cli;

import org.venule.scenarios.run.results.Release;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code venule} without a subcommand: help and the version. */
@Command(
        name = "venule",
        mixinStandardHelpOptions = true,
        versionProvider = VenuleCommand.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        description = "Simulates 802.11p and C-V2X networks on SUMO's traffic.",
        commandListHeading = "%nCommands:%n",
        footer = {
            "",
            "Examples:",
            "  venule run motorway",
            "  venule check omnetpp.ini -c WithBeaconing",
            "  venule run --help"
        })
final class VenuleCommand implements Runnable {
    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it
    private CommandSpec spec;

    @Override
    public void run() {
        spec.commandLine().usage(spec.commandLine().getOut());
    }

    /** Answers {@code --version}. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Venule " + Release.version() + " (commit " + Release.commit() + ") on Java "
                        + System.getProperty("java.version")
            };
        }
    }
}
