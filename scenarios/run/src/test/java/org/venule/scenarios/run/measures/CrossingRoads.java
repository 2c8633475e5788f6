package org.venule.scenarios.run.measures;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.venule.core.app.Application;
import org.venule.core.app.Layer;
import org.venule.core.app.Node;
import org.venule.core.event.Message;
import org.venule.core.event.Timer;
import org.venule.core.mobility.Vehicle;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.units.Time;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;

/** Writes a moving scenario that needs no SUMO, with the application and the layers that the tests of counting use. */
public final class CrossingRoads {
    static final double RANGE_METERS = 500;
    static final long STEP = Time.SECOND / 2;

    /** What the application sends. It tells who has handed it over, and when. */
    interface Timed extends Message {
        int origin();

        long sentAt();
    }

    record Often(int origin, long sentAt) implements Timed {}

    record Seldom(int origin, long sentAt) implements Timed {}

    /** Sends at random, as it starts and as it moves, and notes each destination in a vector named for the kind. */
    public static final class Sender implements Application {
        private Node node;
        private Timer next;

        @Override
        public void start(Node started) {
            node = started;
            next = node.timer(this::sendAndWait);
            sendAndWait();
        }

        private void sendAndWait() {
            send();
            next.scheduleAt(node.now() + (1 + node.random().nextInt(160_000)) * Time.MICROSECOND);
        }

        @Override
        public void onMove(Vehicle vehicle) {
            if (node.random().nextInt(4) == 0) {
                send();
            }
        }

        private void send() {
            Timed message = node.random().nextInt(8) == 0
                    ? new Seldom(node.address(), node.now())
                    : new Often(node.address(), node.now());
            int destination = node.random().nextInt(6) == 0 ? node.random().nextInt(24) : Packet.BROADCAST;
            Packet packet = Packet.of(message, 2000)
                    .to(destination)
                    .withServiceChannel(node.switchesChannels() && node.random().nextInt(2) == 0);
            node.statistics().series(message.getClass().getSimpleName()).record(destination);
            node.send(
                    packet.via(node.nics().get(node.random().nextInt(node.nics().size()))));
        }
    }

    /** Of five packets it refuses one, drops one, keeps one for ever, holds one and builds one anew. */
    public static final class Unreliable implements Layer {
        private int packets;

        @Override
        public boolean onSend(Packet packet, Layer.Port port) {
            int choice = packets++ % 5;
            port.node().statistics().series("choice").record(choice);
            if (choice == 1) {
                port.drop(packet);
            } else if (choice == 3) {
                port.node()
                        .timer(() -> port.sendDown(packet))
                        .scheduleAt(port.node().now() + 7 * STEP / 5);
            } else if (choice == 4) {
                return port.sendDown(Packet.of(packet.message(), packet.bits()).to(packet.destination()));
            }
            return choice != 0;
        }
    }

    /** Passes on some broadcasts that come from their origin, and hands up duplicates too. */
    public static final class Relaying implements Layer {
        @Override
        public void onReception(Reception reception, Layer.Port port) {
            port.deliverUp(reception);
            Node node = port.node();
            if (reception.packet().isBroadcast()
                    && reception.packet().handover().origin() == reception.sender()
                    && node.random().nextInt(8) == 0) {
                node.timer(() -> port.sendDown(reception.packet()))
                        .scheduleAt(node.now() + node.random().nextInt(30_000) * Time.MICROSECOND);
            }
        }
    }

    private CrossingRoads() {}

    /**
     * Two roads cross, and 24 cars drive along them both ways for 6 s. Some enter late and some leave early. Radios
     * reach about half as far as the range, and the roads are longer than that.
     *
     * @param lines ini lines between semicolons, in which {@code $} stands for this class's name and a dollar sign
     */
    static RunPlan plan(Path folder, String lines) throws IOException {
        StringBuilder fcd = new StringBuilder("<fcd-export>\n");
        for (int step = 0; step <= 12; step++) {
            fcd.append("<timestep time='" + step / 2.0 + "'>\n");
            for (int car = 0; car < 24; car++) {
                if (step >= (car % 5 == 0 ? car / 3 : 0) && step <= (car % 7 == 3 ? 5 + car / 4 : 12)) {
                    fcd.append(vehicle(car, step / 2.0));
                }
            }
            fcd.append("</timestep>\n");
        }
        Files.writeString(folder.resolve("traffic.xml"), fcd + "</fcd-export>\n");
        String own = (lines + ";**.applType = \"$Sender\";").replace("$", CrossingRoads.class.getName() + "$");
        Path ini = Files.writeString(folder.resolve("omnetpp.ini"), "[General]\n" + own.replace(';', '\n') + """
                sim-time-limit = 5.8s
                warmup-period = 1.7s
                *.manager.fcdFile = "traffic.xml"
                *.manager.updateInterval = 0.5s
                *.connectionManager.maxInterfDist = 500m
                **.useServiceChannel = false
                **.mac1609_4.txPower = 3mW
                **.txPower = 0.5mW
                **.setHostSpeed = true
                """);
        return Scenario.load(ScenarioRequest.of(ini.toString(), null)).plan();
    }

    private static String vehicle(int car, double seconds) {
        double speed = car % 6 == 0 ? 0 : 11.3 + 2.1 * car;
        int way = car % 4 < 2 ? 1 : -1;
        double along = 53.7 * car - 640 + way * speed * seconds;
        double across = 1.6 * way;
        boolean isEastWest = car % 2 == 0;
        return "<vehicle id='car" + car + "' x='" + (isEastWest ? along : across) + "' y='"
                + (isEastWest ? across : along)
                + "' angle='" + ((isEastWest ? 180 : 90) - 90 * way) + "' type='DEFAULT_VEHTYPE' speed='" + speed
                + "' lane='road_0'/>\n";
    }
}
