package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.scenarios.cli.options.CouplingOptions;
import org.venule.scenarios.coupling.capture.BeaconFormat;
import org.venule.scenarios.coupling.gateway.GatewaySettings;
import org.venule.scenarios.coupling.gateway.Subnet;
import org.venule.scenarios.coupling.realtime.ClockSettings;
import org.venule.scenarios.coupling.realtime.CouplingSettings;
import org.venule.scenarios.coupling.realtime.OnMiss;
import org.venule.scenarios.coupling.realtime.PayloadSettings;
import org.venule.scenarios.run.fixtures.RecordedStreet;
import org.venule.scenarios.run.fixtures.WrittenFiles;
import picocli.CommandLine;

class RealTimeOptionsTest {
    @TempDir
    Path folder;

    @Test
    void abortingKeepsTheResultsSoFar() throws IOException {
        Venule run = Venule.command(
                        "run --realtime --on-miss abort --max-lag 1ns --warm-up 0s",
                        RecordedStreet.write(folder),
                        "--out",
                        folder.resolve("out"))
                .expect(1);
        assertThat(run.err()).contains("A deadline was missed");
        assertThat(WrittenFiles.summary(folder.resolve("out"), "complete")).isEqualTo("false");
        assertThat(Long.parseLong(WrittenFiles.summary(folder.resolve("out"), "missedDeadlines")))
                .isPositive();
    }

    @Test
    void theOptionsOfTheClockReachItsSettings() {
        CouplingSettings settings =
                settings("--realtime --speed 5 --max-lag 1ms --start-at 2s --warm-up 0.2s --on-miss slip");

        assertThat(settings.realtime()).isTrue();
        assertThat(settings.onMiss()).isEqualTo(OnMiss.SLIP);
        assertThat(settings.clock()).isEqualTo(new ClockSettings(5.0, "1ms", "2s", "0.2s"));
    }

    @Test
    void theOptionsOfDevicesReachTheirSettings() throws IOException {
        Path key = Files.writeString(folder.resolve("key"), "a key that is long enough");
        CouplingSettings settings = settings("--lockstep --gateway 4711 --wait-for 2 --drive --device-rate 200"
                + " --device-timeout 1.5s --allow 127.0.0.0/31 --ethernet own=0 --ethernet near=0"
                + " --nmea hidden=4712 --key-file " + key);
        GatewaySettings ports = settings.ports();

        assertThat(List.of(settings.lockstep(), settings.drive())).containsOnly(true);
        assertThat(List.of(ports.port(), settings.waitFor(), ports.inputsPerSecond()))
                .containsExactly(4711, 2, 200);
        assertThat(ports.timeout()).hasMillis(1500);
        assertThat(ports.allowed()).map(Subnet::prefixBits).containsExactly(31);
        assertThat(ports.ethernet()).map(GatewaySettings.Ethernet::node).containsExactly("own", "near");
        assertThat(ports.nmea()).map(GatewaySettings.NmeaTarget::node).containsExactly("hidden");
        assertThat(ports.signer()).isNotNull();
    }

    @Test
    void beaconsAreCamsOnRequestOrForAStackOnTcp() {
        assertThat(settings("--pcap own").payloads().format()).isEqualTo(BeaconFormat.PLAIN);
        assertThat(settings("--ethernet own=tcp:0").payloads().format()).isEqualTo(BeaconFormat.CAM);
        assertThat(settings("--beacons-as cam --origin=-33.5,-70.25 --epoch 2030-12-31T23:59:58Z")
                        .payloads())
                .isEqualTo(new PayloadSettings(BeaconFormat.CAM, "-33.5,-70.25", "2030-12-31T23:59:58Z"));
    }

    @Test
    void theCommandReportsTheLagAndTheCaptures() throws IOException {
        Venule run = Venule.command(
                "run --realtime --speed 100 --warm-up 0s --pcap own",
                RecordedStreet.write(folder),
                "--out",
                folder.resolve("out"));

        assertThat(run.expect(0).out()).containsPattern("Lag +p50").containsPattern("frames in .*own.pcap");
    }

    @Test
    void capacityTriesLowerRatesOnlyIfItMust() throws IOException {
        String street = RecordedStreet.write(folder).toString();
        assertThat(Venule.call("capacity", street, "--trial=0.1s", "--warm-up=0s", "--max-lag=100s")
                        .expect(0)
                        .out())
                .contains("100% holds with 4 nodes", "Capacity: 100%");
        assertThat(Venule.call("capacity", street, "--warm-up=0s", "--max-lag=1ns", "--resolution=25")
                        .expect(0)
                        .out())
                .contains("50% fails with 3 nodes", "25% fails with 2 nodes", "Capacity: 0%");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --speed 2                               | Add --realtime
            --realtime --speed 0                    | no possible speed
            --realtime --speed NaN                  | no possible speed
            --realtime --max-lag 5kg                | --max-lag
            --realtime --start-at 9s                | no time is left
            --realtime --wait-for 1                 | cannot come
            --realtime --replay x                   | no clock
            --replay nowhere                        | there is no file
            --lockstep                              | nobody could grant
            --lockstep --gateway 0 --realtime       | wall clock
            --gateway 70000                         | is no port
            --ethernet own=tcp:0,4713               | takes no peer
            --ethernet own=tcp:x                    | is no port
            --ethernet own=0,4713,often             | has no place
            --ethernet own=tcp:0 --bind 0.0.0.0     | add --allow
            --gateway 0 --drive                     | recording
            --gateway 0 --allow 127.0.0.1/33        | prefix length
            --gateway 0 --allow 127.0.0.256         | no IP address
            --gateway 0 --device-rate 0             | no possible rate
            --ethernet 4712                         | NODE=PORT
            --ethernet own=0 --ethernet own=0       | two ports
            --pcap own --origin 91,0                | no place
            --pcap own --epoch noon                 | no date
            """)
    void badOptionsAreRefused(String options, String complaint) throws IOException {
        assertThat(Venule.command("run " + options, RecordedStreet.write(folder), "--out", folder.resolve("out"))
                        .expect(2)
                        .err())
                .contains(complaint);
    }

    private static CouplingSettings settings(String words) {
        CouplingOptions options = new CouplingOptions();
        new CommandLine(options).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(words.split(" "));
        return options.settings();
    }
}
