package org.venule.scenarios.config.traffic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.Mobility;
import org.venule.mobility.fcd.FcdMobility;
import org.venule.mobility.network.Elevation;
import org.venule.mobility.recorded.RecordedMobility;
import org.venule.mobility.sumo.SumoLaunch;
import org.venule.mobility.sumo.SumoMobility;
import org.venule.mobility.trace.TraceMobility;
import org.venule.mobility.xml.SumoIncludes;
import org.venule.scenarios.bundled.BundledScenario;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.config.keys.Warnings;
import org.venule.scenarios.config.plan.RunPlan.TrafficSource;
import org.venule.scenarios.config.sources.ScenarioSource;
import org.venule.scenarios.config.sumo.Driving;
import org.venule.scenarios.config.sumo.SumoCommandLine;
import org.venule.scenarios.config.sumo.SumoConfiguration;
import org.venule.scenarios.config.sumo.SumoInput;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.text.TextFile;

/**
 * Where the traffic comes from. A recording comes first, then a running SUMO, then a new one.
 */
public final class TrafficPlan {
    /** Less than this is the noise of a survey, and changes no link. */
    private static final double FLAT_METERS = 1;

    private static final String MESOSCOPIC = "mesosim";

    private final KeyValues values;
    private final Warnings warnings;
    private final TrafficTimes times;
    private final Optional<SumoConfiguration> sumo;
    private final Optional<Path> trace;
    private final Optional<Path> fcd;
    private final SumoCommandLine commandLine;
    private final int seed;
    private final boolean attaches;
    private final Optional<BundledScenario> bundledRecording;

    public TrafficPlan(KeyValues values, ScenarioSource source, Warnings warnings) {
        this.values = values;
        this.warnings = warnings;
        times = new TrafficTimes(values, warnings);
        trace = file("manager.traceFile");
        fcd = file("manager.fcdFile");
        if (trace.isPresent() && fcd.isPresent()) {
            throw values.get("manager.fcdFile").refuse("traceFile is set too", "Set one of the two to \"\".");
        }
        Optional<SumoConfiguration> named = file("manager.configFile")
                .map(SumoConfiguration::of)
                .or(() -> values.find("manager.launchConfig").map(SumoConfiguration::ofLaunchFile));
        int given = values.get("manager.seed").integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
        seed = named.map(SumoConfiguration::seed)
                .orElse(OptionalInt.empty())
                .orElse(given == -1 ? values.configuration().runNumber() : given);
        commandLine = SumoCommandLine.of(values.get("manager.commandLine"), values.get("manager.command"), seed);
        sumo = commandLine.config().map(SumoConfiguration::of).or(() -> named);
        attaches = values.get("manager.attach").bool()
                || sumo.isEmpty() && !values.get("manager.port").isDefault();
        boolean needsSumo = trace.isEmpty() && fcd.isEmpty() && !attaches;
        bundledRecording =
                needsSumo && sumo.equals(named) && isOwnConfiguration(source) ? source.withoutSumo() : Optional.empty();
        if (bundledRecording.isPresent()) {
            checkRecordingFits(bundledRecording.get());
        }
        if (sumo.isEmpty() && needsSumo) {
            List<String> configs = source.ini().configs();
            throw new InputException(
                    source.ini().name(),
                    "config " + values.configuration().name() + " names no traffic",
                    (configs.size() > 1 ? "Choose another of " + configs + " with -c, or set" : "Set")
                            + " *.manager.configFile = \"my.sumocfg\".");
        }
    }

    private boolean isOwnConfiguration(ScenarioSource source) {
        return values.find("manager.configFile")
                .filter(file -> file.entry().directory().equals(source.file().getParent()))
                .isPresent();
    }

    private void checkRecordingFits(BundledScenario scenario) {
        if (seed != BundledScenario.RECORDED_SEED) {
            throw values.get("manager.seed")
                    .refuse(
                            "SUMO is not installed, and the recorded traffic has the seed "
                                    + BundledScenario.RECORDED_SEED,
                            "Install SUMO, or vary --seed-set instead.");
        }
        warnings.add(scenario.name(), "SUMO is not installed, so the traffic is a recording of this scenario.");
    }

    private List<Path> inputs(SumoInput... options) {
        return sumo.map(config -> config.inputs(commandLine, workingDirectory(config.file()), options))
                .orElse(List.of());
    }

    /** Veins starts SUMO beside the ini file, so that is where the files in further options belong. */
    private Path workingDirectory(Path config) {
        Setting line = values.get("manager.commandLine");
        return line.isDefault()
                ? SumoLaunch.of(config, seed).directory()
                : line.entry().directory().toAbsolutePath();
    }

    private Optional<Path> file(String path) {
        return values.find(path).filter(name -> !name.text().isEmpty()).map(Setting::file);
    }

    public long timeLimit() {
        return times.timeLimit();
    }

    /** Empty if no configuration of SUMO is named. */
    public List<Path> roadNetworks() {
        return inputs(SumoInput.NETWORK);
    }

    /** The bundled scenario whose recording stands in for SUMO. */
    public Optional<BundledScenario> bundledRecording() {
        return bundledRecording;
    }

    public boolean isRecorded() {
        return trace.isPresent() || fcd.isPresent() || bundledRecording.isPresent();
    }

    public List<Path> files() {
        List<Path> files = new ArrayList<>();
        trace.or(() -> fcd).ifPresent(files::add);
        if (trace.isEmpty() && bundledRecording.isEmpty() && sumo.isPresent()) {
            files.add(sumo.get().file());
            files.addAll(SumoIncludes.withIncluded(inputs(SumoInput.values())));
        }
        return files;
    }

    /** Empty unless Venule starts SUMO, and the files with its vehicles are there. */
    public Optional<Driving> driving() {
        List<Path> files = inputs(SumoInput.ADDITIONAL, SumoInput.ROUTES);
        return sumo.filter(
                        config -> !isRecorded() && !attaches && files.stream().allMatch(Files::exists))
                .map(config -> Driving.read(config, commandLine, files));
    }

    /** @param hasSensors whether an application is known to look at the traffic */
    public TrafficSource open(boolean hasSensors) {
        List<Path> networks = trace.isEmpty() && bundledRecording.isEmpty() ? inputs(SumoInput.NETWORK) : List.of();
        // While SUMO loads. If the network cannot be read, SUMO's own message is the better one.
        CompletableFuture<Void> elevation = CompletableFuture.runAsync(() -> networks.forEach(this::checkFlat))
                .exceptionally(unreadable -> null);
        Mobility mobility = isRecorded() ? openRecording() : openSumo();
        try {
            elevation.join();
            checkMicroscopic(mobility);
            if (hasSensors && mobility instanceof TraceMobility replay && replay.mayLackPersons()) {
                trace.ifPresent(file -> warnings.add(
                        file.toString(),
                        "this trace has no persons, so sensors see none. If its scenario has some, record it again:"
                                + " before 0.3.0, Venule recorded them only if they had nodes."));
            }
            if (mobility instanceof FcdMobility data) {
                times.checkInterval(data.stepLength(), "the period of the floating car data");
            }
            if (mobility instanceof SumoMobility live && !networks.isEmpty() && Files.isRegularFile(networks.get(0))) {
                live.useNetwork(networks.get(0));
            }
            return mobility instanceof RecordedMobility recording
                    ? times.replay(recording)
                    : times.live((SumoMobility) mobility);
        } catch (RuntimeException e) {
            mobility.close();
            throw e;
        }
    }

    private void checkMicroscopic(Mobility mobility) {
        Optional<Path> mesoscopic = mobility instanceof FcdMobility data
                ? fcd.filter(file -> data.wasWrittenWith(MESOSCOPIC))
                : sumo.filter(config -> !isRecorded() && config.isOn(MESOSCOPIC, commandLine))
                        .map(SumoConfiguration::file);
        mesoscopic.ifPresent(file -> warnings.add(
                file.toString(),
                "SUMO's mesoscopic mode keeps vehicles in queues and only estimates their places: they jump, "
                        + "overlap and keep no lanes. So the distances between radios, and all shadows, are rough. "
                        + "For results on single links, turn mesosim off."));
    }

    private void checkFlat(Path network) {
        double meters = Elevation.spanMeters(network);
        if (meters >= FLAT_METERS) {
            warnings.add(
                    network.toString(),
                    "its roads differ by " + Math.round(meters) + " m in elevation, but Venule takes them as flat: "
                            + "hills cast no shadow, and a bridge is level with the road below it.");
        }
    }

    private Mobility openRecording() {
        if (bundledRecording.isPresent()) {
            return bundledRecording.get().recording();
        } else if (trace.isPresent()) {
            return TraceMobility.open(trace.get());
        }
        List<Path> net = inputs(SumoInput.NETWORK);
        return FcdMobility.open(
                fcd.orElseThrow(),
                net.isEmpty() ? null : net.get(0),
                inputs(SumoInput.ADDITIONAL, SumoInput.ROUTES, SumoInput.STATE));
    }

    private Mobility openSumo() {
        int order = values.get("manager.order").integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
        // Other clients must be able to find a SUMO that Venule starts.
        int port = attaches || order != SumoMobility.ONLY_CLIENT
                ? values.get("manager.port").integer(1, 0xffff)
                : 0;
        if (attaches) {
            return SumoMobility.connect(values.get("manager.host").text(), port, order);
        }
        Path config = sumo.orElseThrow().staged();
        SumoLaunch launch = new SumoLaunch(
                commandLine.program(), config, workingDirectory(config), seed, commandLine.arguments(), port);
        return SumoMobility.start(
                outputFolder().map(folder -> launch.writingTo(folder, "sumo-")).orElse(launch), order);
    }

    private Optional<Path> outputFolder() {
        return values.configuration().option("sumo-output-dir").map(entry -> {
            Path folder = TextFile.resolve(entry.directory(), Setting.of(entry).text(), entry.where());
            try {
                return Files.createDirectories(folder.toAbsolutePath());
            } catch (IOException e) {
                throw entry.refuse("this folder cannot be made (" + e + ")", "Name one that you may write to.");
            }
        });
    }
}
