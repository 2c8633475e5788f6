package org.venule.scenarios.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.venule.scenarios.cli.options.LiveOptions;
import org.venule.scenarios.cli.options.RadioOptions;
import org.venule.scenarios.coupling.veins.BuildMode;
import org.venule.scenarios.coupling.veins.PluginBuild;
import org.venule.scenarios.coupling.veins.StudyProcess;
import org.venule.scenarios.coupling.veins.Toolchain;
import org.venule.scenarios.coupling.veins.VeinsInstallation;
import org.venule.scenarios.tools.study.JavaCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code venule veins}. */
@Command(
        name = VeinsCommand.NAME,
        description = "Runs your Veins study in OMNeT++, unchanged, with Venule for its MAC, radio and medium.",
        footer = {
            "",
            "Examples:",
            "  venule veins --veins ~/veins -- ./run -u Cmdenv -c WithBeaconing",
            "  venule veins --veins ../.. --threads 1 -- opp_runall -j8 ./run -u Cmdenv",
            "  venule veins --veins ~/veins"
        })
final class VeinsCommand extends Subcommand implements Callable<Integer>, QuickCommand {
    static final String NAME = "veins";

    @Option(
            names = "--veins",
            required = true,
            paramLabel = "DIR",
            description = "The built Veins that the study loads. If the study carries one, its own folder.")
    private Path veins = Path.of("");

    @Option(names = "--debug", description = "The run is a debug one, though the command does not show it.")
    private boolean debug;

    @Mixin
    private RadioOptions radios = new RadioOptions();

    @Mixin
    private LiveOptions live = new LiveOptions();

    @Parameters(
            paramLabel = "COMMAND",
            description = "After --, what runs the study. Without it, the ini line for the IDE is printed.")
    private List<String> command = new ArrayList<>();

    @Override
    public boolean take(String option, String value) {
        if (!option.equals("--veins")) {
            return radios.take(option, value);
        }
        veins = Path.of(value);
        return true;
    }

    @Override
    public boolean takeOperands(List<String> words) {
        command = words;
        return !veins.toString().isEmpty();
    }

    @Override
    public Integer call() {
        return execute(out(), err());
    }

    @Override
    public int execute(PrintWriter out, PrintWriter err) {
        List<String> thisBuild = new ArrayList<>(JavaCommand.of(Main.class, List.of()));
        // The launcher gives this process, which only waits, the quick compiler alone. The radios may need both.
        thisBuild.remove("-XX:TieredStopAtLevel=1");
        List<String> radioCommand = new ArrayList<>(thisBuild);
        radioCommand.add(VeinsRadiosCommand.NAME);
        radioCommand.addAll(radios.words());
        radioCommand.addAll(live.words());
        // The IDE starts Venule for weeks to come, and only the launcher outlasts a new build.
        String launcher = System.getProperty("venule.launcher");
        List<String> lasting = new ArrayList<>(launcher == null ? thisBuild : List.of(launcher));
        lasting.add(VeinsRadiosCommand.NAME);

        VeinsInstallation installation = VeinsInstallation.at(veins);
        Toolchain tools = Toolchain.on(System.getenv().getOrDefault("PATH", ""));
        Path plugin = new PluginBuild(installation, tools, debug ? BuildMode.DEBUG : BuildMode.of(command), lasting)
                .library(err);
        if (command.isEmpty()) {
            out.println("load-libs = \"" + plugin + "\"");
            return 0;
        }
        return StudyProcess.run(command, plugin, radioCommand, err);
    }
}
