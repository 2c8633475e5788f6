package org.venule.scenarios.coupling.realtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.ConnectException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.etsi.Cam;
import org.venule.core.etsi.CamGenerator;
import org.venule.core.etsi.CongestionControl;
import org.venule.core.radio.RawFrame;
import org.venule.core.radio.Reception;
import org.venule.scenarios.coupling.capture.BeaconFormat;
import org.venule.scenarios.coupling.capture.MacAddresses;
import org.venule.scenarios.coupling.devices.InputRecorder;
import org.venule.scenarios.run.fixtures.BackgroundRun;
import org.venule.scenarios.run.fixtures.RecordedStreet;
import org.venule.scenarios.run.results.JsonObject;

/** A V2X stack of our own on socktap's link. It stands in for "own", and sends back the CAMs of "near" as its own. */
@Timeout(60)
class StackTest {
    private static final String LISTENER = "*.node[1].applType = \"" + CamListener.class.getName() + "\"\n";

    @TempDir
    Path folder;

    /** Sends CAMs, and records those that have come from a device. */
    public static final class CamListener implements Application {
        private Node node;

        @Override
        public void start(Node started) {
            node = started;
            CamGenerator.start(node, CongestionControl.start(node));
        }

        @Override
        public void onReception(Reception reception) {
            reception.packet().frame().ifPresent(frame -> {
                node.statistics().scalar("etherType", frame.etherType());
                if (reception.message() instanceof Cam cam) {
                    node.statistics().scalar("camMetersOff", Math.round(Math.hypot(cam.x() - 100, cam.y())));
                }
            });
        }
    }

    @Test
    void aStackComesLateDropsOutReturnsAndIsUnderstood() throws Exception {
        Path street = RecordedStreet.write(folder, LISTENER, "**.appl.maxInterval = 0.1s\n");
        BackgroundRun run = CoupledRun.of(street)
                .ethernet("own=tcp:0")
                .warmUp("0s")
                .speed(0.6)
                .beaconsAs(BeaconFormat.CAM)
                .start();
        int port = Integer.parseInt(run.port("by TCP to"));
        for (int visit = 0; visit < 2; visit++) {
            try (Socket stack = new Socket("127.0.0.1", port)) {
                byte[] cam = camOfNear(new DataInputStream(stack.getInputStream()));
                DataOutputStream out = new DataOutputStream(stack.getOutputStream());
                out.writeShort(cam.length);
                out.write(cam);
                out.writeShort(0xffff);
                stack.getInputStream().readAllBytes();
            }
        }
        assertThat(run.ends().err()).containsOnlyOnce("announced a length that no frame has");
        assertThat(List.of(run.count("camsFromDevices"), run.count("brokenStreams")))
                .containsOnly(2L);
        assertThat(scalarsOf(run)).containsPattern("camMetersOff,0\\R").contains("etherType," + 0x8947);

        BackgroundRun replay =
                CoupledRun.of(street).replay(run.file(InputRecorder.FILE_NAME)).run();
        assertThat(replay.summary("fingerprint")).isEqualTo(run.summary("fingerprint"));
        assertThat(scalarsOf(replay)).isEqualTo(scalarsOf(run));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ",cams"})
    void camsInUdpStayRawUnlessAskedFor(String suffix) throws Exception {
        try (DatagramSocket stack = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"))) {
            BackgroundRun run = CoupledRun.of(RecordedStreet.write(folder, LISTENER))
                    .warmUp("0s")
                    .speed(1.5)
                    .beaconsAs(BeaconFormat.CAM)
                    .ethernet("own=0," + stack.getLocalPort() + suffix)
                    .start();
            DatagramPacket datagram = new DatagramPacket(new byte[2400], 2400);
            stack.receive(datagram);
            stack.send(datagram);
            assertThat(scalarsOf(run.ends())).contains("etherType");
            assertThat(scalarsOf(run).contains("camMetersOff")).isEqualTo(!suffix.isEmpty());
        }
    }

    @Test
    @Tag("nmea")
    void gpsdTellsAStackWhereItsNodeIs() throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            port = free.getLocalPort();
        }
        Process gpsd = new ProcessBuilder("gpsd", "-N", "-n", "-b", "-S", "" + port, "udp://127.0.0.1:" + port).start();
        try (Socket client = connectOnceOpen(port)) {
            client.getOutputStream().write("?WATCH={\"enable\":true,\"json\":true}\n".getBytes(StandardCharsets.UTF_8));
            CoupledRun.of(RecordedStreet.write(folder))
                    .warmUp("0s")
                    .speed(3)
                    .nmea("hidden=" + port)
                    .run();
            String report = new BufferedReader(new InputStreamReader(client.getInputStream(), StandardCharsets.UTF_8))
                    .lines()
                    .filter(line -> line.contains("\"TPV\"") && line.contains("\"epx\"") && line.contains("\"track\""))
                    .findFirst()
                    .orElseThrow();
            JsonObject fix = JsonObject.parse(report.getBytes(StandardCharsets.UTF_8));
            assertThat(fix.number("lat")).isCloseTo(48 + 100 / 111_190.0, within(1e-6));
            assertThat(fix.number("lon")).isCloseTo(11, within(1e-6));
            assertThat(fix.number("track")).isEqualTo(90);
            // Without these, socktap takes the fix as inaccurate.
            assertThat(List.of(fix.number("epx"), fix.number("epy"))).containsOnly(0.5);
            assertThat(Instant.parse(fix.text("time"))).isCloseTo(Instant.now(), within(1, ChronoUnit.MINUTES));
        } finally {
            gpsd.destroyForcibly().waitFor();
        }
    }

    private static Socket connectOnceOpen(int port) throws Exception {
        while (true) {
            try {
                Socket socket = new Socket("127.0.0.1", port);
                socket.setSoTimeout(20_000);
                return socket;
            } catch (ConnectException e) {
                Thread.sleep(20);
            }
        }
    }

    private static byte[] camOfNear(DataInputStream in) throws IOException {
        while (true) {
            byte[] frame = in.readNBytes(in.readUnsignedShort());
            if (MacAddresses.get(ByteBuffer.wrap(frame, 6, 6)) == RawFrame.macOf(2)) {
                return frame;
            }
        }
    }

    private static String scalarsOf(BackgroundRun run) throws IOException {
        return Files.readString(run.file("scalars.csv"));
    }
}
