package org.venule.scenarios.coupling.python;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.access.Resource;
import org.venule.core.app.ValueExchange;
import org.venule.core.demo.DemoBaseApplLayer;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.nic.Nic;
import org.venule.core.node.NodeAccess;
import org.venule.core.radio.Packet;
import org.venule.core.radio.RawFrame;
import org.venule.core.units.Dbm;
import org.venule.core.units.Time;
import org.venule.scenarios.run.results.NumberText;

/**
 * Reads and checks the actions of a step. Each begins with its name. A packet goes on with its fields. Any other has
 * a further name, a width, and a row of that width for each node; a row without a number leaves its node alone.
 */
final class ActionReader {
    /** An action that cannot be carried out. Nothing has been changed, so the episode can go on. */
    static final class BadAction extends RuntimeException {
        private static final long serialVersionUID = 1;

        BadAction(String message) {
            super(message);
        }
    }

    private static final double MOST_DBM = 1000;
    private static final int HIGHEST_PRIORITY = 7;

    /** The one that the device client takes by default, and IEEE 802 keeps for experiments. */
    private static final int ETHER_TYPE = 0x88B6;

    private final PythonWire wire;
    private final EpisodeSettings settings;
    private final EpisodeNodes nodes;

    ActionReader(PythonWire wire, EpisodeSettings settings, EpisodeNodes nodes) {
        this.wire = wire;
        this.settings = settings;
        this.nodes = nodes;
    }

    /** Reads the rest of the request, and returns what carries it out. */
    List<Runnable> read(long now) {
        List<Runnable> changes = new ArrayList<>();
        while (wire.body().hasRemaining()) {
            String name = wire.text();
            Action action = Action.valueOf(name.toUpperCase(Locale.ROOT));
            if (!settings.has(action)) {
                throw new BadAction(name + " has not been declared; give the Simulation act=[\"" + name + "\"]");
            } else if (action == Action.SEND) {
                changes.add(packet(now));
            } else {
                readRows(action, changes);
            }
        }
        return changes;
    }

    private void readRows(Action action, List<Runnable> changes) {
        String name = wire.text();
        int width = wire.body().getInt();
        for (EpisodeNode node : nodes.rows()) {
            double[] row = new double[width];
            boolean isGiven = false;
            for (int i = 0; i < width; i++) {
                row[i] = wire.body().getDouble();
                isGiven |= !Double.isNaN(row[i]);
            }
            if (isGiven) {
                try {
                    changes.add(change(action, node, name, row));
                } catch (BadAction e) {
                    throw new BadAction(
                            EpisodeSettings.nameOf(action) + " of " + node.node.name() + ": " + e.getMessage());
                }
            }
        }
    }

    private Runnable change(Action action, EpisodeNode node, String name, double[] row) {
        return switch (action) {
            case POWER_DBM -> power(node, row[0]);
            case MCS -> mcs(node, row[0]);
            case BEACON_INTERVAL -> beaconInterval(node, row[0]);
            case RESOURCE -> resource(node, row);
            case SPEED -> speed(node, row[0]);
            case VALUES -> values(node, name, row);
            case SEND -> throw new IllegalStateException("a packet has no rows");
        };
    }

    private Runnable power(EpisodeNode node, double dbm) {
        PowerAndRateOverride radio = ofNic(node.powerAndRate, node, "follows no rule for power and rate");
        require(dbm <= MOST_DBM, dbm, "is above 1,000 dBm");
        return () -> radio.powerMw = new Dbm(dbm).milliwatts();
    }

    private Runnable mcs(EpisodeNode node, double scheme) {
        PowerAndRateOverride radio = ofNic(node.powerAndRate, node, "follows no rule for power and rate");
        require(scheme == (int) scheme && scheme >= -1, scheme, "is no whole number from -1 on");
        return () -> radio.mcs = (int) scheme;
    }

    private static Runnable beaconInterval(EpisodeNode node, double seconds) {
        if (node.access.application(DemoBaseApplLayer.class).isEmpty()) {
            throw new BadAction("none of its applications is a DemoBaseApplLayer; give yours values instead");
        }
        long interval = Math.min(Time.ofSeconds(seconds), Time.NEVER);
        require(interval >= Time.MICROSECOND, seconds, "is under a microsecond");
        return () -> node.access.call(DemoBaseApplLayer.class, beacons -> beacons.changeBeaconIntervalTo(interval));
    }

    private Runnable resource(EpisodeNode node, double[] row) {
        ResourceOverride radio = ofNic(node.sidelink, node, "is no sidelink radio");
        if (Arrays.stream(row).allMatch(cell -> cell == -1)) {
            return () -> radio.wishFor(null);
        }
        Resource wish = new Resource(
                index(row[0], radio.cycleSlots(), "slots"),
                index(row[1], radio.sensing().subchannels(), "subchannels"));
        return () -> radio.wishFor(wish);
    }

    private static Runnable speed(EpisodeNode node, double metersPerSecond) {
        if (!node.isVehicle()) {
            throw new BadAction("it is no vehicle");
        }
        require(Double.isFinite(metersPerSecond), metersPerSecond, "is no speed");
        String vehicle = node.node.vehicle().orElseThrow().id();
        return () -> node.speed = new TrafficCommand.SetSpeed(vehicle, metersPerSecond < 0 ? -1 : metersPerSecond);
    }

    private static Runnable values(EpisodeNode node, String name, double[] row) {
        if (node.access.application(ValueExchange.class).isEmpty()) {
            throw new BadAction("none of its applications implements ValueExchange");
        }
        return () -> node.access.call(ValueExchange.class, application -> application.onValues(name, row.clone()));
    }

    private Runnable packet(long now) {
        ByteBuffer fields = wire.body();
        long time = fields.getLong();
        int sender = fields.getInt();
        int destination = fields.getInt();
        int priority = fields.getInt();
        String named = wire.text();
        byte[] payload = wire.bytes();
        EpisodeNode node = nodes.find(sender);
        if (node == null) {
            throw new BadAction("send: no node that is there has the id " + sender);
        }
        String nic = named.isEmpty() ? settings.nic() : named;
        Nic carrier = new NodeAccess(node.node, nic).nic().orElse(null);
        String problem = "";
        if (node.proxy == null) {
            problem = "it is a part of the network that has no applications";
        } else if (carrier == null) {
            problem = "it has no NIC " + (nic == null ? "at all" : nic + ", only " + node.node.nicNames());
        } else if (time < now || time > Time.NEVER) {
            problem = "the time " + Time.format(time) + " s is " + (time < now ? "over" : "too late");
        } else if (priority < 0 || priority > HIGHEST_PRIORITY) {
            problem = "the priority " + priority + " is not one of 0 to 7";
        } else if (destination < Packet.BROADCAST) {
            problem = destination + " is no id of a node";
        } else if (payload.length > largestPayload(carrier)) {
            problem = "its NIC carries " + largestPayload(carrier) + " bytes at most, and not " + payload.length;
        }
        if (!problem.isEmpty()) {
            throw new BadAction("send of " + node.node.name() + ": " + problem);
        }
        Packet packet = new RawFrame(RawFrame.macOf(sender), RawFrame.macOf(destination), ETHER_TYPE, payload)
                .toPacket()
                .to(destination)
                .withUserPriority(priority);
        return () -> Objects.requireNonNull(node.proxy).sendAt(time, nic == null ? packet : packet.via(nic));
    }

    private static int largestPayload(Nic nic) {
        return nic.largestPacketBits() / Byte.SIZE - RawFrame.OVERHEAD_BYTES;
    }

    private <T> T ofNic(@Nullable T part, EpisodeNode node, String lack) {
        if (part == null) {
            String nic = settings.nic() == null ? "first NIC" : "NIC " + settings.nic();
            throw new BadAction((node.access.nic().isEmpty() ? "it has no " + nic : "its " + nic + " " + lack)
                    + "; its NICs are " + node.node.nicNames());
        }
        return part;
    }

    private static int index(double value, int count, String what) {
        require(
                value == (int) value && value >= 0 && value < count,
                value,
                "is none of the " + what + " 0 to " + (count - 1));
        return (int) value;
    }

    private static void require(boolean isValid, double value, String problem) {
        if (!isValid) {
            throw new BadAction(NumberText.of(value) + " " + problem);
        }
    }
}
