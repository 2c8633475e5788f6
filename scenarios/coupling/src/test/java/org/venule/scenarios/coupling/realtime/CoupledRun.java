package org.venule.scenarios.coupling.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.coupling.capture.BeaconFormat;
import org.venule.scenarios.coupling.gateway.Addresses;
import org.venule.scenarios.coupling.gateway.GatewaySettings;
import org.venule.scenarios.coupling.gateway.Signer;
import org.venule.scenarios.coupling.gateway.Subnet;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.execution.Execution;
import org.venule.scenarios.run.execution.ExecutionResult;
import org.venule.scenarios.run.execution.Interruption;
import org.venule.scenarios.run.fixtures.BackgroundRun;
import org.venule.scenarios.run.results.ResultFolder;

/** Sets up a run with a {@link Coupling}. Its ports are free ones on loopback. */
final class CoupledRun {
    private final Path scenario;
    private final String name;
    private final List<String> sets = new ArrayList<>();
    private final List<String> captures = new ArrayList<>();
    private final List<GatewaySettings.Ethernet> ethernet = new ArrayList<>();
    private final List<GatewaySettings.NmeaTarget> nmea = new ArrayList<>();
    private final List<Subnet> allowed = new ArrayList<>();
    private Integer port;
    private boolean lockstep;
    private boolean realtime;
    private boolean drive;
    private OnMiss onMiss;
    private Double speed;
    private String startAt;
    private String warmUp;
    private int waitFor;
    private int deviceRate = 1000;
    private double deviceTimeout = 60;
    private Path keyFile;
    private Path replay;
    private BeaconFormat beaconsAs = BeaconFormat.PLAIN;
    private String origin;
    private String epoch;
    private String kernel = "sequential";
    private int threads = 2;

    private CoupledRun(Path scenario, String name) {
        this.scenario = scenario;
        this.name = name;
    }

    static CoupledRun of(Path scenario) {
        return new CoupledRun(scenario, scenario.toString());
    }

    /** Its results go below the folder. */
    static CoupledRun bundled(String name, Path folder) {
        return new CoupledRun(folder.resolve(name), name);
    }

    CoupledRun gateway() {
        port = 0;
        return this;
    }

    CoupledRun lockstep() {
        lockstep = true;
        return gateway();
    }

    CoupledRun realtime() {
        realtime = true;
        return this;
    }

    CoupledRun drive() {
        drive = true;
        return this;
    }

    CoupledRun onMiss(OnMiss value) {
        onMiss = value;
        return this;
    }

    CoupledRun speed(double value) {
        speed = value;
        return this;
    }

    CoupledRun startAt(String value) {
        startAt = value;
        return this;
    }

    CoupledRun warmUp(String value) {
        warmUp = value;
        return this;
    }

    CoupledRun waitFor(int value) {
        waitFor = value;
        return this;
    }

    CoupledRun deviceRate(int value) {
        deviceRate = value;
        return this;
    }

    CoupledRun deviceTimeout(double seconds) {
        deviceTimeout = seconds;
        return this;
    }

    CoupledRun keyFile(Path value) {
        keyFile = value;
        return this;
    }

    CoupledRun replay(Path value) {
        replay = value;
        return this;
    }

    CoupledRun beaconsAs(BeaconFormat value) {
        beaconsAs = value;
        return this;
    }

    CoupledRun origin(String value) {
        origin = value;
        return this;
    }

    CoupledRun epoch(String value) {
        epoch = value;
        return this;
    }

    CoupledRun kernel(String value) {
        kernel = value;
        return this;
    }

    CoupledRun threads(int value) {
        threads = value;
        return this;
    }

    CoupledRun set(String text) {
        sets.add(text);
        return this;
    }

    CoupledRun pcap(String text) {
        captures.add(text);
        return this;
    }

    CoupledRun ethernet(String text) {
        ethernet.add(GatewaySettings.Ethernet.parse(text));
        return this;
    }

    CoupledRun nmea(String text) {
        nmea.add(GatewaySettings.NmeaTarget.parse(text));
        return this;
    }

    CoupledRun allow(String text) {
        allowed.add(Subnet.parse(text, "--allow"));
        return this;
    }

    /** Starts the run, and waits for its end. */
    BackgroundRun run() throws IOException {
        return start().ends();
    }

    BackgroundRun start() throws IOException {
        CouplingSettings settings = settings();
        Computation computation = Computation.checked("auto", kernel, threads);
        return new BackgroundRun(scenario, (folder, out, err) -> {
            Scenario loaded = Scenario.load(ScenarioRequest.of(name, null, sets.toArray(String[]::new)));
            Execution execution = Execution.of(loaded, settings.isRealTime() ? computation.withClock() : computation);
            try (Interruption interruption = Interruption.bySignals();
                    ResultFolder results = ResultFolder.at(folder, false);
                    Coupling coupling = new Coupling(settings, loaded, execution, results, interruption, err)) {
                ExecutionResult outcome =
                        execution.recordingReplay(true).stoppedBy(interruption).into(results);
                outcome.resultOrThrow();
                assertThat(outcome.complete()).isTrue();
                coupling.report(outcome, out);
            }
        });
    }

    private CouplingSettings settings() {
        GatewaySettings ports = new GatewaySettings(
                Addresses.host("127.0.0.1", "--bind"),
                port,
                ethernet,
                nmea,
                keyFile == null ? null : Signer.read(keyFile),
                allowed,
                deviceRate,
                Duration.ofMillis(Math.round(1000 * deviceTimeout)));
        return new CouplingSettings(
                realtime,
                onMiss,
                new ClockSettings(speed, null, startAt, warmUp),
                lockstep,
                ports,
                waitFor,
                drive,
                replay,
                captures,
                new PayloadSettings(beaconsAs, origin, epoch));
    }
}
