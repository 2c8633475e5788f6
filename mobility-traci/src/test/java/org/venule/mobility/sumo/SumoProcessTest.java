package org.venule.mobility.sumo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.venule.core.units.Time.SECOND;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;

@Tag("sumo")
class SumoProcessTest {
    private static Village village;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException, InterruptedException {
        village = Village.build(Files.createDirectory(folder.resolve("Köln été, 100%")));
    }

    @AfterEach
    void noProcessIsLeft() {
        ProcessHandle.current().descendants().forEach(left -> assertEnds(left.pid()));
    }

    /** An orphan that nobody reaps stays in the process table, but without a command. */
    private static void assertEnds(long pid) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        while (ProcessHandle.of(pid)
                .flatMap(process -> process.info().command())
                .isPresent()) {
            assertThat(deadline - System.nanoTime())
                    .as("time left for process " + pid)
                    .isPositive();
            LockSupport.parkNanos(5_000_000);
        }
    }

    private SumoLaunch launchOf(String program) throws IOException {
        SumoLaunch usual = village.with("");
        return new SumoLaunch(
                program, usual.config(), usual.directory(), usual.seed(), usual.arguments(), usual.port());
    }

    @Test
    void refusedScenarioShowsSumosMessage() {
        assertThatThrownBy(() -> village.start("<vehicle id='x' depart='0'><route edges='nowhere'/></vehicle>"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("the vïllage.sumocfg", "Error: The edge 'nowhere'");
        assertThatThrownBy(() -> village.start("", "--no-such-option"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No option with the name 'no-such-option'");
    }

    @Test
    void missingFileOrProgramIsNamed() {
        assertThatThrownBy(
                        () -> SumoMobility.start(SumoLaunch.of(village.folder().resolve("no.sumocfg"), 0)))
                .hasMessageContaining("no.sumocfg: there is no such file");
        assertThatThrownBy(() -> SumoMobility.start(launchOf("no-sumo")))
                .hasMessageContainingAll("no-sumo", "SUMO_HOME");
    }

    @Test
    void findsSumoUnderSumoHome(@TempDir Path home) throws IOException {
        Path program = Files.createDirectory(home.resolve("bin")).resolve("sumo");
        assertThat(Files.createFile(program).toFile().setExecutable(true)).isTrue();
        assertThat(SumoPrograms.find("sumo", Map.of("PATH", "", "SUMO_HOME", home.toString())))
                .contains(program);
        assertThat(SumoPrograms.find("sumo", Map.of("PATH", home.toString()))).isEmpty();
    }

    @Test
    void laterErrorShowsSumosMessage() throws IOException {
        try (SumoMobility sumo = village.start("<vehicle id='x' depart='5'><route edges='ab cd'/></vehicle>")) {
            sumo.step(SECOND, List.of());
            assertThatThrownBy(() -> sumo.step(9 * SECOND, List.of()))
                    .isInstanceOf(RunException.class)
                    .hasMessageContainingAll("step to 9 s", "Error: Vehicle 'x' has no valid route");
        }
    }

    @Test
    void deathOfSumoIsReported() throws IOException {
        try (SumoMobility sumo = village.start(Village.CAR)) {
            ProcessHandle.of(sumo.pid()).orElseThrow().destroyForcibly();
            assertEnds(sumo.pid());
            assertThatThrownBy(() -> sumo.step(SECOND, List.of()))
                    .isInstanceOf(RunException.class)
                    .hasMessageContaining("exit status 137");
        }
    }

    @Test
    void aSumoThatIsKilledAsItStartsIsNoFaultOfTheScenario(@TempDir Path folder) throws IOException {
        Path program = Files.writeString(folder.resolve("doomed"), "#!/bin/sh\nkill -KILL $$\n");
        assertThat(program.toFile().setExecutable(true)).isTrue();

        assertThatThrownBy(() -> SumoMobility.start(launchOf(program.toString())))
                .isInstanceOf(RunException.class)
                .hasMessageContainingAll("was killed", "exit status 137");
    }

    @Test
    void closingFromAnotherThreadEndsAStepUnderWay() throws IOException {
        SumoMobility sumo = village.start("<flow id='f' route='direct' end='4000000' period='2'/>");
        CompletableFuture.runAsync(sumo::close, CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS));
        assertThatThrownBy(() -> sumo.step(4_000_000 * SECOND, List.of())).isInstanceOf(RunException.class);
        sumo.close();
    }

    @Test
    void runsThatStartAtOnceEachGetTheirOwnSumo() throws IOException {
        SumoLaunch launch = village.with("");
        List<CompletableFuture<Long>> begins = new ArrayList<>();
        for (int run = 0; run < 6; run++) {
            SumoLaunch own = launch.withArguments(List.of("--begin=" + run));
            begins.add(CompletableFuture.supplyAsync(
                    () -> {
                        try (SumoMobility sumo = SumoMobility.start(own)) {
                            return sumo.beginTime() / SECOND;
                        }
                    },
                    task -> new Thread(task).start()));
        }
        assertThat(begins).map(CompletableFuture::join).containsExactly(0L, 1L, 2L, 3L, 4L, 5L);
    }

    @Test
    void connectsToARunningSumo() throws IOException, InterruptedException {
        InetAddress loopback = InetAddress.getByName("127.0.0.1");
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, loopback)) {
            port = free.getLocalPort();
        }
        Process process = new ProcessBuilder(
                        village.with(Village.CAR).commandLine(SumoPrograms.require("sumo"), port, false))
                .directory(village.folder().toFile())
                .start();
        try {
            try (SumoMobility sumo = SumoMobility.connect(loopback.getHostAddress(), port, SumoMobility.ONLY_CLIENT)) {
                assertThat(sumo.step(SECOND, List.of()).vehicles()).hasSize(1);
            }
            assertThat(process.waitFor()).isZero();
        } finally {
            process.destroyForcibly();
        }
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, false"})
    void sumoEndsWithAKilledJvm(boolean forcibly, boolean connected) throws IOException {
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Abandon.class.getName(),
                        village.with(Village.CAR).config().toString(),
                        Boolean.toString(connected))
                .start();
        long pid = Long.parseLong(jvm.inputReader().readLine());
        assertThat(ProcessHandle.of(pid)).isPresent();
        List<ProcessHandle> started = jvm.descendants().toList();
        assertThat(forcibly ? jvm.toHandle().destroyForcibly() : jvm.toHandle().destroy())
                .isTrue();
        started.forEach(process -> assertEnds(process.pid()));
    }

    /** Starts SUMO, prints its process id, and waits to be killed. */
    static final class Abandon {
        public static void main(String[] arguments) throws IOException {
            SumoLaunch launch = SumoLaunch.of(Path.of(arguments[0]), 0);
            boolean connect = Boolean.parseBoolean(arguments[1]);
            System.out.println(connect ? SumoMobility.start(launch).pid() : new SumoProcess(launch).pid());
            System.in.read();
        }
    }
}
