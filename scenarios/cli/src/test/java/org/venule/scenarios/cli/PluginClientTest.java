package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.event.Message;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.units.Dbm;
import org.venule.core.units.Time;
import org.venule.scenarios.coupling.veins.PluginBuild;
import org.venule.scenarios.run.fixtures.WrittenFiles;
import org.venule.scenarios.tools.fixtures.Browser;
import org.venule.scenarios.tools.fixtures.BrowserKind;
import org.venule.scenarios.tools.fixtures.PageNumbers;

/** The plug-in's C++ client, under a small simulator of its own, against the real Venule. */
@Tag("cxx")
class PluginClientTest {
    private static final int RADIOS = 24;

    @TempDir
    static Path build;

    @TempDir
    Path folder;

    /** What {@code questions.cc} does: each node asks again and again, and a third of those that hear it answer. */
    public static final class Questions implements Application {
        private record Text(boolean isQuestion) implements Message {}

        private Node node;

        @Override
        public void start(Node own) {
            node = own;
            for (int round = 0; round < 20; round++) {
                node.timer(() -> send(Packet.of(new Text(true), 800)))
                        .scheduleAt(
                                node.now() + (10_007 * round + 1 + 3701 * node.address() % 9973) * Time.MICROSECOND);
            }
        }

        @Override
        public void onReception(Reception reception) {
            if (((Text) reception.message()).isQuestion() && (node.address() + reception.sender()) % 3 == 0) {
                send(Packet.of(new Text(false), 200).to(reception.sender()).withUserPriority(4));
            }
        }

        private void send(Packet packet) {
            node.send(packet.withPower(Dbm.ofMilliwatts(10)));
        }
    }

    @BeforeAll
    static void compile() throws IOException, InterruptedException {
        Files.createDirectory(build.resolve("client"));
        for (String name : List.of(
                "Client.h", "Client.cc", "ChildProcess.h", "ChildProcess.cc", "Interruption.h", "Interruption.cc")) {
            copy(PluginBuild.class, "plugin/client/" + name, "client/" + name);
        }
        copy(PluginClientTest.class, "questions.cc", "questions.cc");
        String command = "g++ -std=c++17 -Wall -Wextra -Wconversion -Wshadow -Wpedantic -Werror -D_GLIBCXX_ASSERTIONS"
                + " -o questions questions.cc client/Client.cc client/ChildProcess.cc client/Interruption.cc";
        Venule compiler = Venule.await(
                new ProcessBuilder(command.split(" ")).directory(build.toFile()).start());
        assertThat(compiler.status()).as(compiler.err()).isZero();
    }

    private static void copy(Class<?> owner, String resource, String name) throws IOException {
        try (InputStream in = owner.getResourceAsStream(resource)) {
            Files.copy(in, build.resolve(name));
        }
    }

    /** Receptions cross in batches, so answers reach Venule after their time. Not one bit may show it. */
    @ParameterizedTest
    @CsvSource({
        "plain, sync, 1, false, false",
        "plain, chunked:4, 2, true, false",
        "listening, auto, 2, true, false",
        "listening, hybrid:2, 3, false, true"
    })
    void givesTheResultOfTheSameModelInJava(String mode, String strategy, int threads, boolean acks, boolean switches)
            throws IOException, InterruptedException {
        Map<String, String> keys = Map.of(
                "nic.mac1609_4.useAcks", "" + acks,
                "nic.mac1609_4.useServiceChannel", "" + switches,
                "nic.mac1609_4.queueSize", "5",
                "nic.phy80211p.minPowerLevel", "-98dBm",
                "nic.phy80211p.collectCollisionStatistics", "true");
        Venule run = questions(venule("--strategy=" + strategy, "--threads=" + threads), mode, keys);
        assertThat(run.status()).as(run.err()).isZero();

        Path ours = folder.resolve("results/questions.venule");
        Path inJava = runInJava(keys);
        for (String member :
                List.of("complete", "fingerprint", "SlotsBackoff", "DroppedPacketsInMac", "sent", "dropped")) {
            assertThat(WrittenFiles.summary(ours, member)).as(member).isEqualTo(WrittenFiles.summary(inJava, member));
        }
        assertThat(ours.resolve("pdr-by-distance.csv")).hasSameTextualContentAs(inJava.resolve("pdr-by-distance.csv"));
        assertThat(WrittenFiles.summary(ours, "latePackets")).isEqualTo("0");

        Map<String, Double> told = run.out()
                .lines()
                .filter(line -> line.matches("[\\w.]+=.*"))
                .collect(Collectors.toMap(line -> line.split("=")[0], line -> Double.valueOf(line.split("=")[1])));
        assertThat(told.get("receptions"))
                .isGreaterThan(500)
                .isEqualTo(total(inJava, "ReceivedBroadcasts") + total(inJava, "ReceivedUnicastPackets"));
        assertThat(told)
                .containsEntry("unreleased", 0.0)
                .containsEntry("mac1609_4.SentPackets", total(inJava, "SentPackets"))
                .containsEntry("signal2", total(inJava, "SentPackets"))
                .containsEntry("signal4", told.get("phy80211p.ncollisions"))
                .containsEntry("signal0", told.get("signal1"));
        assertThat(told.getOrDefault("signal3", 0.0)).isEqualTo(total(inJava, "SentAcknowledgements"));
        assertThat(told.getOrDefault("signal5", 0.0)).isEqualTo(total(inJava, "RetriesExceeded"));
        assertThat(told.getOrDefault("switching", 0.0)).isEqualTo(switches ? RADIOS : 0);
    }

    @Test
    void acknowledgementsGetThePowerThatIsSetDuringTheRun() throws IOException, InterruptedException {
        Venule run = questions(
                        venule(),
                        "whisper",
                        Map.of("nic.mac1609_4.useAcks", "true", "nic.mac1609_4.useServiceChannel", "false"))
                .expect(0);

        // No acknowledgement arrives, so even the answers that were received are given up.
        Path results = folder.resolve("results/questions.venule");
        assertThat(total(results, "RetriesExceeded")).isGreaterThanOrEqualTo(total(results, "ReceivedUnicastPackets"));
        assertThat(total(results, "ReceivedUnicastPackets")).isPositive();
        assertThat(run.out()).containsPattern("Time shares  \\d+% radio, \\d+% Venule's start, \\d+% OMNeT");
    }

    /** A signal that has not stopped the run ends the process once all is saved. */
    @ParameterizedTest
    @CsvSource({"stopped, 0, false", "disturbed, 143, true"})
    void aSignalCutsNoResultsShortAndIsNotMissed(String mode, int status, String complete)
            throws IOException, InterruptedException {
        assertThat(questions(venule(), mode, Map.of()).expect(status).out()).contains("unreleased=");
        assertThat(WrittenFiles.summary(folder.resolve("results/questions.venule"), "complete"))
                .isEqualTo(complete);
    }

    @ParameterizedTest
    @EnumSource(BrowserKind.class)
    @Tag("browser")
    void theLivePageShowsTheRadiosOfAStudy(BrowserKind kind, @TempDir Path profile) throws Exception {
        Process study = new ProcessBuilder(
                        build.resolve("questions").toString(), venule("--live=0", "--paused"), "plain")
                .directory(folder.toFile())
                .start();
        try (Browser browser = new Browser(kind, profile)) {
            String announcement = study.errorReader().readLine();
            assertThat(announcement).startsWith("The run waits for you");
            browser.openLive(Integer.parseInt(announcement.replaceAll(".*:|/", "")));
            assertThat(browser.text("dl")).contains("paused", "Nodes" + RADIOS);

            browser.value("d3.select('#pause').dispatch('click')");
            browser.await("document.querySelector('#report')");

            assertThat(Venule.await(study).status()).isZero();
            Path results = folder.resolve("results/questions.venule");
            assertThat(browser.text(".warning")).contains("has ended.", "results/questions.venule");
            PageNumbers.assertDelivery(browser, results);
            PageNumbers.assertBooks(browser, results);
            assertThat(browser.complaints()).isEmpty();
        } finally {
            study.destroyForcibly();
        }
    }

    @Test
    void aRefusalReachesTheClient() throws IOException, InterruptedException {
        Venule run = questions(venule(), "plain", Map.of("nic.phy80211p.timeRXToTX", "2us"));

        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("node[0]", "timeRXToTX = 2us is not supported", "Set it to 0s");
        assertThat(folder.resolve("results/questions.venule")).doesNotExist();
    }

    @Test
    void venuleKeepsItsResultsWhenTheClientDiesAndAForkedCopyLivesOn() throws IOException, InterruptedException {
        // The pipe stays open until Venule has ended too. The copy lives until the shell has.
        List<String> command = List.of("sh", "-c", "./questions \"$0\" abort 2>&1 | cat", venule());
        Files.createSymbolicLink(folder.resolve("questions"), build.resolve("questions"));
        Venule run = Venule.await(
                new ProcessBuilder(command).directory(folder.toFile()).start());

        assertThat(run.out()).contains("OMNeT++ has stopped before the end of its run");
        Path results = folder.resolve("results/questions.venule");
        assertThat(WrittenFiles.summary(results, "complete")).isEqualTo("false");
        assertThat(total(results, "SentPackets")).isPositive();
    }

    @Test
    void theClientTellsHowVenuleHasEnded() throws IOException, InterruptedException {
        assertThat(questions("sh -c 'exit 7'", "plain", Map.of()).err()).contains("Venule has ended with status 7");
        assertThat(questions("sh -c 'kill -9 $$'", "plain", Map.of()).err()).contains("Venule has ended by signal 9");
    }

    private String venule(String... options) {
        List<String> words = new ArrayList<>(
                Venule.process(folder, List.of(), VeinsRadiosCommand.NAME).command());
        words.addAll(List.of(options));
        return words.stream().map(word -> "'" + word + "'").collect(Collectors.joining(" "));
    }

    private Venule questions(String venule, String mode, Map<String, String> keys)
            throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(build.resolve("questions").toString(), venule, mode));
        keys.forEach((key, value) -> command.addAll(List.of(key, value)));
        return Venule.await(
                new ProcessBuilder(command).directory(folder.toFile()).start());
    }

    private Path runInJava(Map<String, String> keys) throws IOException {
        StringBuilder fcd = new StringBuilder("<fcd-export>\n");
        for (int time = 0; time <= 2; time++) {
            fcd.append("<timestep time='" + time + "'>\n");
            for (int car = 0; car < RADIOS; car++) {
                fcd.append(String.format(
                        Locale.ROOT, "<vehicle id='c%02d' x='%d' y='0' angle='90' speed='0'/>%n", car, 130 * car));
            }
            fcd.append("</timestep>\n");
        }
        Files.writeString(folder.resolve("row.xml"), fcd + "</fcd-export>\n");
        StringBuilder ini = new StringBuilder("[General]\nsim-time-limit = 1.999s\n*.manager.fcdFile = \"row.xml\"\n");
        ini.append("**.applType = \"" + Questions.class.getName() + "\"\n");
        keys.forEach((key, value) -> ini.append("**." + key + " = " + value + "\n"));
        Path results = folder.resolve("java");
        Venule run = Venule.call("run", Files.writeString(folder.resolve("omnetpp.ini"), ini), "--out", results);
        assertThat(run.status()).as(run.err()).isZero();
        return results;
    }

    private static double total(Path results, String scalar) throws IOException {
        return Double.parseDouble(WrittenFiles.summary(results, scalar));
    }
}
