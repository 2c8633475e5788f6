package org.venule.scenarios.coupling.realtime;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.coupling.capture.BeaconFormat;
import org.venule.scenarios.coupling.capture.Capture;
import org.venule.scenarios.coupling.capture.Payloads;
import org.venule.scenarios.coupling.devices.DeviceInput;
import org.venule.scenarios.coupling.devices.DeviceNode;
import org.venule.scenarios.coupling.devices.DeviceNodes;
import org.venule.scenarios.coupling.devices.InputRecorder;
import org.venule.scenarios.coupling.devices.InputReplay;
import org.venule.scenarios.coupling.gateway.Gateway;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.assembly.RunResult;
import org.venule.scenarios.run.execution.Execution;
import org.venule.scenarios.run.execution.ExecutionResult;
import org.venule.scenarios.run.execution.Interruption;
import org.venule.scenarios.run.execution.Pacer;
import org.venule.scenarios.run.results.ResultFolder;

/** All that ties one run to the outside: a clock, a gateway and its recording, or a replay, and captures. */
public final class Coupling implements AutoCloseable {
    private final CouplingSettings settings;
    private final Execution execution;
    private final ResultFolder folder;
    private final PrintWriter err;
    private final List<Runnable> closers = new ArrayList<>();
    private final Map<String, Capture> captures = new LinkedHashMap<>();
    private @Nullable InputReplay replay;
    private @Nullable Deadlines deadlines;

    /** Checks the settings, opens the ports, begins the files, and sets the execution up to use them. */
    public Coupling(
            CouplingSettings settings,
            Scenario scenario,
            Execution execution,
            ResultFolder folder,
            Interruption interruption,
            PrintWriter err) {
        this.settings = settings;
        this.execution = execution;
        this.folder = folder;
        this.err = err;
        settings.check();
        try {
            Path recording = settings.replay();
            if (recording != null) {
                replay = new InputReplay(recording);
                closers.add(replay::close);
                execution.pacedBy(replay).observedBy(replay.observer()).summarising(replay::summarise);
            }
            boolean clocked = settings.isRealTime() || settings.lockstep();
            if (clocked || !settings.pcap().isEmpty()) {
                Payloads payloads = payloads(scenario);
                execution.observedBy(payloads.stationObserver());
                settings.pcap().stream().distinct().forEach(node -> capture(node, payloads));
                if (clocked) {
                    execution.pacedBy(clock(payloads, interruption));
                }
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Those of a real-time run. */
    Deadlines deadlines() {
        return Objects.requireNonNull(deadlines);
    }

    /** Adds its lines to the closing summary. */
    public void report(ExecutionResult outcome, PrintWriter out) {
        RunResult result = outcome.result();
        if (deadlines != null) {
            out.printf(Locale.ROOT, "%-12s %s%n", "Lag", deadlines);
        }
        if (replay != null && result != null && replay.differsFrom(result)) {
            err.println(
                    "warning: the recorded run had another fingerprint, so its scenario, seed or time limit differed");
        }
        captures.forEach((file, capture) -> {
            Path path = folder.path().resolve(file);
            if (!capture.wasFound()) {
                err.println("warning: --pcap: the run had no node or equipped vehicle \"" + capture.name() + "\"");
            } else if (capture.hasOnlyWires()) {
                err.println(
                        "warning: --pcap: " + capture.name() + " has only wires, and a capture holds what is on air."
                                + " Name a vehicle, a roadside unit or a base station.");
            } else if (Files.exists(path)) {
                out.printf(Locale.ROOT, "%-12s %,d frames in %s%n", "Capture", capture.frames(), path);
            }
        });
    }

    @Override
    public void close() {
        closers.forEach(Runnable::run);
    }

    /** Plain beacons have no places, so a projection that is not supported must not prevent their capture. */
    private Payloads payloads(Scenario scenario) {
        try {
            return settings.payloads().payloads(scenario.inputFiles());
        } catch (InputException unsupported) {
            if (settings.ports().hasPorts() || settings.payloads().format() == BeaconFormat.CAM) {
                throw unsupported;
            }
            Payloads payloads = settings.payloads().payloads(List.of());
            err.println("warning: the network's projection is not supported, so packets of GeoNetworking are captured"
                    + " with places near 48 N, 11 E. Give the map's origin with --origin.");
            return payloads;
        }
    }

    private void capture(String node, Payloads payloads) {
        String file = Capture.fileName(node);
        if (captures.containsKey(file)) {
            throw new InputException(
                    "--pcap", "two captures would be named " + file, "Name one of the nodes otherwise.");
        }
        Capture capture = new Capture(node, folder.create(file), payloads);
        captures.put(file, capture);
        closers.add(capture::close);
        execution.observedBy(capture).alsoSaving(outcome -> capture.commit());
    }

    private Pacer clock(Payloads payloads, Interruption interruption) {
        DelayedStartPacer.Start start =
                new DelayedStartPacer.Start(settings.clock().startTime(), settings.waitFor());
        Pace pace = settings.clock().pace(Objects.requireNonNullElse(settings.onMiss(), OnMiss.CATCH_UP));
        long nanos = settings.clock().warmUpNanos();
        if (settings.lockstep()) {
            Gateway gateway = openGateway(payloads);
            return new DelayedStartPacer(start, gateway, run -> {}, new LockstepPacer(gateway));
        }
        Deadlines ticks = new Deadlines(pace);
        deadlines = ticks;
        execution.summarising(summary -> summary.with("realtime", ticks.summary()));
        Gateway gateway = openGateway(payloads);
        Runnable warmUp = nanos == 0
                ? () -> {}
                : execution
                        .warmUp()
                        .onPresentTraffic(
                                copy -> WarmUpPacer.drive(copy, settings, payloads, nanos, interruption.part()));
        Consumer<Run> getReady = run -> {
            warmUp.run();
            run.getReady();
            System.gc(); // so that the real run starts with an empty young generation
        };
        return new DelayedStartPacer(start, gateway, getReady, new WallClockPacer(ticks, gateway));
    }

    private Gateway openGateway(Payloads payloads) {
        BiConsumer<DeviceNode, DeviceInput> recording = (node, input) -> {};
        if (settings.ports().takesInput()) {
            InputRecorder recorder = new InputRecorder(folder.create(InputRecorder.FILE_NAME), settings.drive());
            closers.add(recorder::close);
            execution.alsoSaving(outcome -> recorder.commit(outcome.result()));
            recording = recorder::record;
        }
        DeviceNodes nodes = new DeviceNodes(settings.drive(), recording);

        Gateway gateway = new Gateway(settings.ports(), settings.lockstep(), nodes, payloads);
        closers.add(gateway::close);
        if (settings.ports().hasPorts()) {
            execution.observedBy(nodes).summarising(summary -> summary.with("gateway", gateway.summary()));
        }
        gateway.onWarning(warning -> err.println("warning: " + warning));
        gateway.descriptions().forEach(err::println);
        return gateway;
    }
}
