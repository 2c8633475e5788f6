package org.venule.scenarios.tools.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.scenarios.run.api.ScenarioRun;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.fixtures.BackgroundRun;
import org.venule.scenarios.run.fixtures.RecordedStreet;
import org.venule.scenarios.run.results.JsonObject;
import org.venule.scenarios.tools.fixtures.CsvRows;
import org.venule.scenarios.tools.fixtures.LiveClient;

@Timeout(60)
class LiveServerTest {
    @TempDir
    Path folder;

    private int port;
    private LiveClient client;

    @Test
    void otherOriginsAndHostNamesAreRefusedAndChangeNothing() throws Exception {
        startPaused(Computation.standard());
        String own = "Host: 127.0.0.1:" + port;

        for (String headers : List.of(
                "Host: other.example:" + port,
                "Host: 127.0.0.1.other.example",
                "Accept: */*",
                own + "\r\nOrigin: http://other.example",
                own + "\r\nOrigin: http://127.0.0.1:1",
                own + "\r\nOrigin: null",
                own + "\r\nSec-Fetch-Site: cross-site")) {
            for (String request : List.of("GET /", "GET /map", "GET /state", "POST /resume")) {
                assertThat(client.ask(request, headers)).as(headers).startsWith("HTTP/1.1 403");
            }
        }
        for (String request :
                List.of("POST /step?seconds=-1", "POST /pace?factor=NaN", "POST /pace", "GET /state?after=x")) {
            assertThat(client.ask(request)).as(request).startsWith("HTTP/1.1 400");
        }
        assertThat(client.ask("GET /resume")).startsWith("HTTP/1.1 404");
        assertThat(client.ask("GET /", "Host: localhost:9000"))
                .as("through a tunnel")
                .startsWith("HTTP/1.1 200");
        assertThat(client.stateAt(1).isTrue("paused")).isTrue();

        client.resume();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sequential", "unison"})
    void neitherStepsNorClientsThatStallChangeAResult(String kernel) throws Exception {
        BackgroundRun run = startPaused(Computation.checked("auto", kernel, 2));
        try (Socket halfway = new Socket("127.0.0.1", port);
                Socket deaf = new Socket("127.0.0.1", port)) {
            halfway.getOutputStream().write("GET /state HTTP/1.1\r\nHo".getBytes(StandardCharsets.UTF_8));
            deaf.getOutputStream()
                    .write("GET / HTTP/1.1\r\nHost: localhost\r\n\r\n"
                            .repeat(50)
                            .getBytes(StandardCharsets.UTF_8));
            client.ask("POST /step?seconds=0.0123");
            client.stateAt(1.0123);
            client.ask("POST /step?seconds=2.4876");
            JsonObject state = client.stateAt(3.4999);
            client.resume();

            // "near" has left by then, and still counts.
            assertThat(state.number("sent")).isEqualTo(run.count("SentPackets"));
            assertThat(state.number("received")).isEqualTo(run.count("ReceivedBroadcasts"));
            JsonObject copies =
                    state.object("books").object("nics").object("Nic80211p").object("copies");
            CsvRows bins = CsvRows.in(run.file("pdr-by-distance.csv"));
            assertThat(copies.number("inRange")).isEqualTo(bins.sum("in_range"));
            assertThat(copies.number("received")).isEqualTo(bins.sum("received"));
        }
        Path plain = folder.resolve("plain");
        ScenarioRun.of(folder.resolve("omnetpp.ini").toString())
                .computation("auto", "sequential", 1)
                .run(plain);
        for (String file : List.of("scalars.csv", "pdr-by-distance.csv", "replay.json")) {
            assertThat(run.file(file)).hasSameTextualContentAs(plain.resolve(file));
        }
    }

    private BackgroundRun startPaused(Computation computation) throws Exception {
        BackgroundRun run = PausedRun.start(RecordedStreet.write(folder), computation);
        port = run.livePort();
        client = new LiveClient(run);
        return run;
    }
}
