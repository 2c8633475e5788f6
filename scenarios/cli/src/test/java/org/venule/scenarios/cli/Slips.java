package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** A user's classes that make the slip which the key {@code slip} names, in the {@code place} that another names. */
final class Slips {
    private static final String SOURCE = """
            import org.venule.core.app.*;
            import org.venule.core.demo.*;
            import org.venule.core.event.*;
            import org.venule.core.mobility.*;
            import org.venule.core.nic.*;
            import org.venule.core.radio.*;
            import org.venule.core.units.Time;
            import org.venule.phy.medium.*;
            import org.venule.phy.propagation.*;

            public class Wrong extends DemoBaseApplLayer {
                record Filler() implements Message {}

                static final Packet PACKET = Packet.of(new Filler(), 800);
                static final long AT = 2500 * Time.MILLISECOND;
                static final java.util.List<long[]> HOARD = new java.util.ArrayList<>();

                public boolean steersTraffic() { return true; }
                protected void onStart() {
                    in("start");
                    node().timer(this::due).scheduleAt(AT);
                }
                void due() {
                    in("timer");
                    if (is("thread")) new Thread(() -> { in("thread"); }).start();
                    if (is("thread")) pause(1000);
                    if (is("work") || is("worker")) node().process(Time.MILLISECOND, this::work, done -> {});
                    if (is("worker")) node().timer(this::due).scheduleAt(node().now() + 10 * Time.MILLISECOND);
                }
                boolean work() {
                    in("work");
                    if (Thread.currentThread().getName().equals("venule-worker")) in("worker");
                    pause(is("worker") ? 50 : 0);
                    return true;
                }
                protected void onBeacon(Beacon beacon, Reception reception) { if (node().now() > AT) in("reception"); }
                public void onMove(Vehicle self) { if (node().now() > AT) in("move"); }
                protected void onFinish() { in("finish"); }
                boolean is(String place) { return node().parameters().text("place", "").equals(place); }
                void in(String place) { if (is(place)) slip(node().parameters().text("slip", ""), node()); }

                static void slip(String slip, Node node) {
                    switch (slip) {
                        case "end" -> node.endRun();
                        case "throw" -> Integer.parseInt("x");
                        case "error" -> throw new Error("of its own");
                        case "recurse" -> slip(slip, node);
                        case "exit" -> System.exit(0);
                        case "loop" -> { System.out.println("stuck"); while (true) pause(50); }
                        case "spin" -> { System.out.println("stuck"); while (node.now() > 0) Thread.onSpinWait(); }
                        case "creep" -> { System.out.println("stuck"); again(node, Time.MICROSECOND, () -> pause(1)); }
                        case "hoard" -> { while (true) HOARD.add(new long[1000]); }
                        case "packets", "refused" -> { while (true) node.send(PACKET); }
                        case "queue" -> again(node, Time.MILLISECOND, () -> {
                            for (int i = 0; i < 10_000; i++) node.send(PACKET);
                        });
                        case "timers" -> again(node, Time.MILLISECOND, () -> {
                            for (int i = 0; i < 10_000; i++) node.timer(() -> {}).scheduleAt(99 * Time.SECOND);
                        });
                        case "zero-delay" -> again(node, 0, () -> {});
                        case "picosecond" -> again(node, 1, () -> {});
                        case "commands" -> { while (true) node.sumoVehicle().setSpeed(1); }
                        case "log" -> { while (true) node.log(""); }
                        case "lines" -> { OwnFile file = node.file("lines.txt"); while (true) file.line(""); }
                        case "values" -> { while (true) node.statistics().series("flood").record(1); }
                        case "files" -> { for (int i = 0; i < 30_000; i++) node.file(i + ".txt").line("" + i); }
                        default -> {}
                    }
                }
                static void again(Node node, long delay, Runnable action) {
                    node.timer(() -> { action.run(); again(node, delay, action); }).scheduleAt(node.now() + delay);
                }
                static void pause(long millis) { java.util.concurrent.locks.LockSupport.parkNanos(millis * 1_000_000); }

                public static class InLayer implements Layer {
                    public boolean onSend(Packet packet, Port port) {
                        if (port.node().now() > AT) slip(port.node().parameters().text("slip", ""), port.node());
                        return port.sendDown(packet);
                    }
                }
                public static class InModel implements LinkModel {
                    final String slip;
                    public InModel(Parameters keys) { slip = keys.text("slip", ""); }
                    public double factor(Link link, double wavelength) {
                        if (link.time() > AT) slip(slip, null);
                        return 1e-6;
                    }
                }
                public static class InConstructor extends Wrong {
                    public InConstructor() { slip("exit", null); }
                }
            }
            """;

    private Slips() {}

    /** Once, because compiling costs a process more than its run. */
    static Path compileInto(Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Wrong.java"), SOURCE);
        Path classes = folder.resolve("classes");
        String[] arguments = {
            "-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes.toString(), source.toString()
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
        return classes;
    }
}
