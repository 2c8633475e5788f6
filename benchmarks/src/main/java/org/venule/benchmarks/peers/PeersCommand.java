package org.venule.benchmarks.peers;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.core.units.Time;
import org.venule.scenarios.cli.Subcommand;
import org.venule.scenarios.cli.options.FolderOptions;
import org.venule.scenarios.cli.options.ScenarioOptions;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.run.results.ResultFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code venule bench peers}. */
@Command(
        name = "peers",
        description = "Times Veins, ns-3 where its models match, or another build beside Venule.",
        footer = {
            "",
            "Example:",
            "  venule bench peers omnetpp.ini -c City --veins ~/veins --omnetpp ~/omnetpp --peer-time-limit 1.2s"
        })
public final class PeersCommand extends Subcommand implements Callable<Integer> {

    @Mixin
    private ScenarioOptions scenario = new ScenarioOptions();

    @Option(names = "--veins", paramLabel = "DIR", description = "A release build of Veins.")
    private @Nullable Path veins;

    @Option(names = "--omnetpp", paramLabel = "DIR", description = "The OMNeT++ that Veins was built with.")
    private @Nullable Path omnetpp;

    @Option(
            names = "--ns3",
            paramLabel = "PREFIX",
            description = "Where ns-3 is installed, such as /usr. It needs g++.")
    private @Nullable Path ns3;

    @Option(names = "--venule", paramLabel = "LAUNCHER", description = "Another build of Venule, such as a release.")
    private @Nullable Path otherBuild;

    @Option(
            names = "--peer-time-limit",
            paramLabel = "TIME",
            description = "An earlier end for Veins and ns-3, and for Venule without its interference floor.")
    private @Nullable String peerTimeLimit;

    @Option(names = "--repeats", paramLabel = "N", description = "The rounds. Default: 3.")
    private int repeats = 3;

    @Mixin
    private FolderOptions output = new FolderOptions();

    @Override
    public Integer call() {
        checkOptions();
        PrintWriter err = err();
        RunPlan plan = scenario.load(err).plan();
        if (plan.timeLimit() == Time.NEVER) {
            throw new InputException(
                    scenario.request().scenario(), "there is no time limit", "Give one with --sim-time-limit.");
        }
        long peerLimit = peerTimeLimit == null
                ? plan.timeLimit()
                : Setting.ofOption("--peer-time-limit", peerTimeLimit).time();
        try (ResultFolder folder = output.folder(scenario.name() + "-peers")) {
            folder.claim(PeerComparison.FILE_NAME);
            List<Simulator> variants = List.copyOf(variants(plan.timeLimit(), peerLimit, folder.path()));
            Map<Simulator, List<Simulator>> variantsByPeer = new LinkedHashMap<>();
            if (otherBuild != null) {
                String launcher = otherBuild.toAbsolutePath().toString();
                Path out = folder.path().resolve("other-build");
                variantsByPeer.put(venule("the other build", launcher, plan.timeLimit(), out), variants.subList(0, 1));
            }
            peers(plan, peerLimit, folder.path(), err).forEach(peer -> variantsByPeer.put(peer, variants));
            PeerComparison comparison = new PeerComparison(scenario.name(), variantsByPeer);
            comparison.run(repeats, folder, err);
            comparison.print(out());
            return 0;
        } catch (IOException e) {
            throw new RunException("A simulator could not be run: " + e.getMessage(), e);
        }
    }

    private void checkOptions() {
        if ((veins == null) != (omnetpp == null) || (veins == null && ns3 == null && otherBuild == null)) {
            throw new InputException(
                    "bench peers",
                    "no peer is named in full",
                    "Give --veins with --omnetpp, --ns3, --venule, or several of them.");
        }
        if (repeats < 1) {
            throw new InputException("--repeats", repeats + " rounds are not possible", "Give 1 or more.");
        }
        if (otherBuild != null && !(Files.isRegularFile(otherBuild) && Files.isExecutable(otherBuild))) {
            throw new InputException("--venule", otherBuild + " is no launcher", "Name the file venule of a build.");
        }
        requireIn(veins, "src/veins", "--veins");
        requireIn(omnetpp, "bin/opp_run", "--omnetpp");
        requireIn(ns3, "include/ns3", "--ns3");
    }

    /** Refuses a folder of another simulator that lacks {@code part}. */
    public static void requireIn(@Nullable Path folder, String part, String option) {
        if (folder != null && !Files.exists(folder.resolve(part))) {
            throw new InputException(option, folder + " holds no " + part, "Name the top folder of a finished build.");
        }
    }

    /** The ways in which Venule runs, each with the user's classes. */
    List<VenuleSimulator> variants(long limit, long peerLimit, Path folder) {
        String own = System.getProperty("venule.launcher", "venule");
        Path out = folder.resolve("venule");
        return List.of(
                venule("Venule", own, limit, out),
                venule("Venule on one thread", own, limit, out, "--threads=1"),
                venule("Venule without the floor", own, peerLimit, out, "--set=**.interferenceFloor=\"off\""));
    }

    private VenuleSimulator venule(String name, String launcher, long limit, Path out, String... options) {
        List<String> classpath = spec.findOption("--classpath").getValue();
        return new VenuleSimulator(name, launcher, scenario.request(), classpath, text(limit), List.of(options), out);
    }

    private List<Simulator> peers(RunPlan plan, long limit, Path folder, PrintWriter err) throws IOException {
        List<Simulator> peers = new ArrayList<>();
        if (veins != null && omnetpp != null) {
            RunPlan.TrafficSource traffic = plan.openTraffic();
            traffic.mobility().close();
            peers.add(new VeinsSimulator(
                    veins, omnetpp, scenario.request(), plan.identity(), traffic.firstStepAt(), text(limit), folder));
        }
        if (ns3 != null) {
            OfferedLoad load = new OfferedLoad(plan, limit);
            Optional<String> mismatch = load.mismatch();
            if (mismatch.isEmpty()) {
                peers.add(Ns3Simulator.build(ns3, load, folder));
            } else if (peers.isEmpty() && otherBuild == null) {
                throw new InputException(
                        "--ns3",
                        "ns-3 cannot run this scenario: " + mismatch.get(),
                        "Change that with --set, or name Veins.");
            } else {
                err.println("ns-3 is left out: " + mismatch.get());
            }
        }
        return peers;
    }

    private static String text(long time) {
        return Time.format(time) + "s";
    }
}
