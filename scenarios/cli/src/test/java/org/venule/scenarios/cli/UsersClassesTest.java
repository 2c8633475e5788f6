package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.demo.RoadWarning;
import org.venule.scenarios.run.fixtures.Convoy;

/** No class of the user's, and no key of one, is passed over without a word. */
class UsersClassesTest {
    private static final String NIC = """
            import org.venule.core.app.*;
            import org.venule.core.event.*;
            import org.venule.core.nic.*;
            import org.venule.core.radio.*;
            import org.venule.phy.medium.*;
            import org.venule.phy.propagation.*;

            public class Aloha implements NicType {
                final double powerMw;
                public Aloha(Parameters keys) { powerMw = keys.quantity("power", "mW", 100); }
                public Nic create(NicContext context, NodeRadios radios) {
                    class Radio implements Nic, Receiver {
                        final Transmitter out = radios.attach(context, 1e-12, this);
                        public boolean send(Packet packet) {
                            long now = context.unit().now();
                            var content = new Transmission(
                                    context.unit().id(), packet, now, now, now + LEAST_DELAY, channel(), bitrate(), 1);
                            Signal signal = out.nextSignal(content.start(), new Band(2.4e9, 2e6), powerMw);
                            out.sendUncounted(new AirFrame(signal, content, 50_000_000_000L) {});
                            return true;
                        }
                        public int queuedAhead(Packet packet) { return 0; }
                        public boolean copyApproaches(SentMulticast frame, int copy) { return true; }
                        public boolean needsEnd(SentMulticast frame, int copy) { return true; }
                        public void copyEnds(SentMulticast frame, int copy) {
                            Transmission content = ((AirFrame) frame.content()).transmission();
                            if (content.sender() == 0) {
                                radios.fates().publish(new Fate(content, context.unit().now(), 1, 1, Loss.NOISE, 0));
                            }
                        }
                        public void finish() {}
                    }
                    return new Radio();
                }
            }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            org.venule.core.demo.Beacon | **.sendBeacons = true                 | 2 | Beacon.java: Venule has a class
            Nic80211p                   | **.sendBeacons = true                 | 2 | Nic80211p would run in place of
            org.example.NicLteV2x       | **.nicType = "org.example.NicLteV2x"  | 2 | NicLteV2x would run in place of
            NakagamiFading | **.analogueModels = xml("<m><AnalogueModel type='NakagamiFading'/></m>") | 2 | in place of
            IsotropicAntenna | **.antenna = xml("<a><Antenna type='IsotropicAntenna'/></a>")          | 2 | in place of
            org.example.MyVeinsApp      | **.sendBeacons = true                 | 0 | not your org.example.MyVeinsApp
            """)
    void aClassWithTheNameOfOneOfVenulesIsNamed(String name, String line, int status, String words) throws IOException {
        int dot = name.lastIndexOf('.');
        String simple = name.substring(dot + 1);
        Path source = Files.writeString(
                folder.resolve(simple + ".java"),
                (dot < 0 ? "" : "package " + name.substring(0, dot) + ";") + "public class " + simple + " {}");

        assertThat(Venule.call("check", Convoy.write(folder, line + "\n"), "--classpath", source)
                        .expect(status)
                        .err())
                .contains(words);
    }

    @Test
    void aJarMayHoldVenulesClassesButAChangedOneIsNamed() throws IOException {
        Path jar = folder.resolve("all.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry("org/venule/core/demo/RoadWarning.class"));
            zip.write(RoadWarning.class.getResourceAsStream("RoadWarning.class").readAllBytes());
            zip.putNextEntry(new ZipEntry("org/venule/core/demo/Beacon.class"));
            zip.write(1);
        }

        assertThat(Venule.call("check", Convoy.write(folder), "--classpath", jar)
                        .expect(0)
                        .err())
                .contains("another org.venule.core.demo.Beacon than Venule. ")
                .doesNotContain("RoadWarning");
    }

    @Test
    void aNicsUnreadKeysAreNamedAndExplainTellsOnlyWhatItKnows() throws IOException {
        Path source = Files.writeString(folder.resolve("Aloha.java"), NIC);
        Path ini = Convoy.write(folder, """
                **.nicType = "Aloha Nic80211p"
                *.node[0].nic.power = 10mW
                **.nic.powr = 1mW
                """);
        Path out = folder.resolve("out");
        Object[] common = {ini, "--classpath", source};
        String unread = "omnetpp.ini:4: no NIC has read the key **.nic.powr. The nearest known one is power.";

        assertThat(Venule.command("check", common).expect(0).err())
                .contains(unread)
                .hasLineCount(1);
        assertThat(Venule.command("run --out " + out, common).expect(0).err()).contains(unread);
        assertThat(Venule.command("check --set **.nicType=\"Aloha\" --set **.txPower=1mW", common)
                        .err())
                .contains("no NIC has read the key **.txPower.");

        assertThat(Venule.command("explain --sender car0 --receiver car1", common)
                        .expect(0)
                        .out())
                .contains("Aloha is a class of your own", "Received power")
                .doesNotContain("minPowerLevel");
        String lost = Venule.command("explain --sender car0 --receiver car1 --time 2s", out)
                .expect(0)
                .out();
        assertThat(lost)
                .contains("on Aloha, at 2400 MHz", "as your Aloha reports, with the cause NOISE", " 10.00 dBm")
                .doesNotContain("Mbit/s");
        String[] span = lost.replaceFirst("(?s).*? from (\\S+) s to (\\S+) s.*", "$1 $2")
                .split(" ");
        assertThat(Double.parseDouble(span[1]) - Double.parseDouble(span[0])).isBetween(0.049998, 0.050002);
        assertThat(Venule.command("explain --sender car2 --receiver car1 --time 2s", out)
                        .expect(0)
                        .out())
                .contains("has published no fate");
    }
}
