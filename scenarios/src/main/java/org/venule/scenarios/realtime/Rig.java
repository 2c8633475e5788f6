package org.venule.scenarios.realtime;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.capture.Capture;
import org.venule.scenarios.capture.Payloads;
import org.venule.scenarios.devices.Hosts;
import org.venule.scenarios.devices.InputRecorder;
import org.venule.scenarios.devices.Replay;
import org.venule.scenarios.execution.Execution;
import org.venule.scenarios.execution.Interruption;
import org.venule.scenarios.execution.Outcome;
import org.venule.scenarios.execution.Pacer;
import org.venule.scenarios.gateway.Gateway;
import org.venule.scenarios.gateway.GatewaySettings;
import org.venule.scenarios.results.ResultFolder;
import org.venule.scenarios.run.Computation;
import org.venule.scenarios.run.RunObserver;
import org.venule.scenarios.run.RunPlan;
import org.venule.scenarios.run.RunResult;
import org.venule.scenarios.settings.Scenario;

/** All that {@link LoopOptions} put around a run: a clock, a gateway and its recording, or a replay, and captures. */
public final class Rig implements AutoCloseable {
    private final LoopOptions options;
    private final ResultFolder folder;
    private final PrintWriter err;
    private final Interruption interruption;
    private final List<RunObserver> observers = new ArrayList<>();
    private final Map<String, Capture> captures = new LinkedHashMap<>();
    private @Nullable Pacer pacer;
    private @Nullable Gateway gateway;
    private @Nullable InputRecorder recorder;
    private @Nullable Replay replay;
    private @Nullable Deadlines deadlines;

    private Rig(LoopOptions options, ResultFolder folder, PrintWriter err, Interruption interruption) {
        this.options = options;
        this.folder = folder;
        this.err = err;
        this.interruption = interruption;
    }

    /** Checks the options, opens the ports and begins the files. */
    public static Rig assemble(
            LoopOptions options,
            Scenario scenario,
            Computation computation,
            ResultFolder folder,
            PrintWriter err,
            Interruption interruption) {
        Rig rig = new Rig(options, folder, err, interruption);
        try {
            rig.assemble(scenario, computation);
        } catch (RuntimeException e) {
            rig.close();
            throw e;
        }
        return rig;
    }

    /** Sets the execution up, and returns it. */
    public Execution connect(Execution execution) {
        observers.forEach(execution::observedBy);
        InputRecorder recording = recorder;
        if (recording != null) {
            execution.alsoSaving(outcome -> recording.commit(outcome.result()));
        }
        captures.values().forEach(capture -> execution.observedBy(capture).alsoSaving(outcome -> capture.commit()));
        return pacer == null ? execution : execution.pacedBy(pacer);
    }

    /** Adds its lines to the closing summary. */
    public void report(Outcome outcome, PrintWriter out) {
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
            } else if (Files.exists(path)) {
                out.printf(Locale.ROOT, "%-12s %,d frames in %s%n", "Capture", capture.frames(), path);
            }
        });
    }

    @Override
    public void close() {
        if (gateway != null) {
            gateway.close();
        }
        if (recorder != null) {
            recorder.close();
        }
        if (replay != null) {
            replay.close();
        }
        captures.values().forEach(Capture::close);
    }

    private void assemble(Scenario scenario, Computation computation) {
        GatewaySettings ports = options.gateway.settings();
        LoopOptions.Mode mode = options.mode(ports);
        if (options.replay != null) {
            replay = new Replay(options.replay);
            pacer = replay;
            observers.add(replay.observer());
        }
        boolean clocked = mode == LoopOptions.Mode.REAL_TIME || mode == LoopOptions.Mode.LOCKSTEP;
        if (clocked || !options.pcap.isEmpty()) {
            boolean needsPlaces = ports.hasPorts() || options.payloads.needsPlaces();
            Payloads payloads = options.payloads.payloads(needsPlaces ? scenario.inputFiles() : List.of());
            options.pcap.stream().distinct().forEach(node -> capture(node, payloads));
            if (clocked) {
                pacer = clock(mode == LoopOptions.Mode.LOCKSTEP, scenario.plan(), computation, ports, payloads);
            }
        }
    }

    private void capture(String node, Payloads payloads) {
        String file = Capture.fileName(node);
        if (captures.containsKey(file)) {
            throw new InputException(
                    "--pcap", "two captures would be named " + file, "Name one of the nodes otherwise.");
        }
        captures.put(file, new Capture(node, folder.create(file), payloads));
    }

    private Pacer clock(
            boolean lockstep, RunPlan plan, Computation computation, GatewaySettings ports, Payloads payloads) {
        Prelude.Start start = new Prelude.Start(options.clock.startTime(), options.waitFor);
        Timing timing = options.clock.timing(Objects.requireNonNullElse(options.onMiss, OnMiss.CATCH_UP));
        Rehearsal rehearsal = new Rehearsal(plan, computation, options.clock.warmUpNanos(), interruption);
        Gateway opened = openGateway(lockstep, ports, payloads);
        if (lockstep) {
            return new Prelude(start, opened, () -> {}, new LockstepPacer(opened));
        }
        WallClockPacer clock = new WallClockPacer(timing, opened);
        deadlines = clock.deadlines();
        observers.add(rehearsal);
        return new Prelude(start, opened, () -> rehearsal.perform(ports, payloads, !captures.isEmpty()), clock);
    }

    private Gateway openGateway(boolean lockstep, GatewaySettings ports, Payloads payloads) {
        recorder = ports.takesInput() ? new InputRecorder(folder.create(InputRecorder.FILE_NAME), options.drive) : null;
        Hosts hosts = new Hosts(options.drive, recorder == null ? (host, input) -> {} : recorder::record);
        if (ports.hasPorts()) {
            observers.add(hosts);
        }
        gateway = new Gateway(ports, lockstep, hosts, payloads);
        gateway.onWarning(warning -> err.println("warning: " + warning));
        gateway.descriptions().forEach(err::println);
        return gateway;
    }
}
