package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.venule.scenarios.run.fixtures.BackgroundRun;
import org.venule.scenarios.run.fixtures.RecordedStreet;
import org.venule.scenarios.tools.fixtures.Browser;
import org.venule.scenarios.tools.fixtures.BrowserKind;
import org.venule.scenarios.tools.fixtures.LiveClient;
import org.venule.scenarios.tools.fixtures.PageNumbers;

/** {@code --live} and {@code --paused}, also with the clock and with devices, which only the command joins. */
@Timeout(90)
class LiveOptionsTest {
    @TempDir
    Path folder;

    @Test
    void aPauseIsNeitherLagNorTimeInTheLoop() throws Exception {
        BackgroundRun run = Venule.inBackground(
                RecordedStreet.write(folder), "--live 0 --paused --realtime --speed 10 --warm-up 0s");
        LiveClient client = new LiveClient(run);
        long start = System.nanoTime();
        client.stateAt(1);
        client.ask("POST /step?seconds=0.5");
        client.stateAt(1.5);
        long heldFrom = System.nanoTime();
        Thread.sleep(1000);
        double heldSeconds = (System.nanoTime() - heldFrom) / 1e9;
        client.resume();
        double otherSeconds = (System.nanoTime() - start) / 1e9 - heldSeconds;

        assertThat(Double.parseDouble(run.summary("max")) / 1e3).isLessThan(otherSeconds);
        assertThat(Double.parseDouble(run.summary("loopSeconds"))).isLessThan(otherSeconds);
    }

    @ParameterizedTest
    @EnumSource(BrowserKind.class)
    @Tag("browser")
    void withADeviceThePageShowsItAndTheLagButCannotHoldTheRun(BrowserKind kind, @TempDir Path profile)
            throws Exception {
        try (Browser browser = new Browser(kind, profile)) {
            BackgroundRun run = Venule.inBackground(
                    RecordedStreet.write(folder, "**.vector-recording = false\n"),
                    "--live 0 --ethernet own=tcp:0 --wait-for 1 --warm-up 0s");
            browser.open(run);
            browser.await("d3.select('.warning').text().includes('waits for devices')");
            assertThat(browser.value("document.querySelector('#pause').matches(':disabled')"))
                    .isEqualTo("true");
            assertThat(browser.value("fetch('pause', { method: 'POST' }).then(answer => answer.status)"))
                    .isEqualTo("409");

            try (Socket stack = new Socket("127.0.0.1", Integer.parseInt(run.port("by TCP to")))) {
                browser.await("state.devices.length > 0 && d3.select('#refresh :checked').text() == 'once a second'");
                run.ends();
                browser.await("d3.select('.warning').text().includes('has ended')");
                assertThat(browser.table("devices").get(1)).contains("own", "127.0.0.1:" + stack.getLocalPort());
            }
            PageNumbers.assertDelivery(browser, run.file(""));
            assertThat(browser.text("#lag svg")).contains("Lag (ms)");
            assertThat(browser.text("dl")).contains("p99", "Deadlines missed");
            assertThat(browser.layer("Device")).isEqualTo("M0,0h0");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --paused                      | Add --live PORT
            --live 70000                  | is no port
            --live 0 --paused --gateway 0 | cannot be held
            --live BUSY                   | Choose a free port
            """)
    void badOptionsAreRefused(String options, String message) throws Exception {
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            Venule run = Venule.command(
                    "run " + options.replace("BUSY", "" + busy.getLocalPort()),
                    RecordedStreet.write(folder),
                    "--out",
                    folder.resolve("out"));
            assertThat(run.expect(2).err()).contains(message);
        }
    }
}
