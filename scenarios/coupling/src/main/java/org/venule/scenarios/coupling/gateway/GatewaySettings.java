package org.venule.scenarios.coupling.gateway;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;

/**
 * Which ports a gateway opens, and for whom. Settings that would let strangers in cannot be made.
 *
 * @param port of Venule's own protocol: 0 for any that is free, null for none
 * @param allowed if not empty, the only addresses that are heard or sent to
 * @param inputsPerSecond the frames and driving commands that a device may send in a simulated second
 * @param timeout a device that has been silent for this long is detached
 */
public record GatewaySettings(
        InetAddress bind,
        @Nullable Integer port,
        List<Ethernet> ethernet,
        List<NmeaTarget> nmea,
        @Nullable Signer signer,
        List<Subnet> allowed,
        int inputsPerSecond,
        Duration timeout) {
    private static final int MOST_INPUTS_PER_SECOND = 100_000;

    /**
     * A port for the raw Ethernet frames of one node.
     *
     * @param peer where the node's frames go; null for the last sender
     * @param decodes whether the device's packets of GeoNetworking are decoded. In UDP that must be asked for, since
     *     applications that were written for that link expect raw frames.
     */
    public record Ethernet(
            String node,
            int port,
            boolean usesTcp,
            @Nullable InetSocketAddress peer,
            boolean keepsApplication,
            boolean decodes) {
        private static final String OPTION = "--ethernet";
        private static final String TCP = "tcp:";

        /** Reads {@code NODE=[tcp:]PORT[,PEER][,keep][,cams]}. */
        public static Ethernet parse(String text) {
            int equals = equalsSign(text, OPTION);
            List<String> parts =
                    new ArrayList<>(List.of(text.substring(equals + 1).split(",", -1)));
            String port = parts.remove(0);
            boolean tcp = port.startsWith(TCP);
            boolean keep = parts.remove("keep");
            boolean cams = parts.remove("cams");
            if (parts.size() > (tcp ? 0 : 1)) {
                throw new InputException(
                        OPTION,
                        "\"" + parts.get(parts.size() - 1) + "\" has no place in \"" + text + "\"",
                        tcp
                                ? "A stack connects to a TCP port, so it takes no peer: NODE=tcp:PORT[,keep]."
                                : "Write NODE=PORT[,PEER][,keep][,cams].");
            }
            return new Ethernet(
                    text.substring(0, equals),
                    Addresses.port(port.substring(tcp ? TCP.length() : 0), OPTION),
                    tcp,
                    parts.isEmpty() ? null : Addresses.peer(parts.get(0), OPTION),
                    keep,
                    tcp || cams);
        }
    }

    /** Where the position of a node goes. */
    public record NmeaTarget(String node, InetSocketAddress peer) {
        /** Reads {@code NODE=[ADDRESS:]PORT}. */
        public static NmeaTarget parse(String text) {
            int equals = equalsSign(text, "--nmea");
            return new NmeaTarget(text.substring(0, equals), Addresses.peer(text.substring(equals + 1), "--nmea"));
        }
    }

    public GatewaySettings {
        if (inputsPerSecond < 1 || inputsPerSecond > MOST_INPUTS_PER_SECOND) {
            throw new InputException(
                    "--device-rate",
                    inputsPerSecond + " is no possible rate",
                    "Give 1 to " + MOST_INPUTS_PER_SECOND + ".");
        }
        if (ethernet.stream().map(Ethernet::node).distinct().count() < ethernet.size()) {
            throw new InputException("--ethernet", "a node has two ports", "Give each device a node of its own.");
        }

        if (!bind.isLoopbackAddress() && allowed.isEmpty() && (signer == null || !ethernet.isEmpty())) {
            throw new InputException(
                    "--bind",
                    bind.getHostAddress() + " would let anyone on that network into the run",
                    ethernet.isEmpty()
                            ? "Add --key-file FILE, or --allow with the devices' addresses."
                            : "Raw Ethernet frames carry no key, so add --allow with the devices' addresses.");
        }
        for (Ethernet each : ethernet) {
            requireReachable("--ethernet", each.peer(), bind, allowed);
        }
        for (NmeaTarget each : nmea) {
            requireReachable("--nmea", each.peer(), bind, allowed);
        }
    }

    /** A gateway without ports. */
    public static GatewaySettings none() {
        return new GatewaySettings(
                InetAddress.getLoopbackAddress(), null, List.of(), List.of(), null, List.of(), 1, Duration.ZERO);
    }

    /** Whether devices can send to it. */
    public boolean takesInput() {
        return port != null || !ethernet.isEmpty();
    }

    /** Whether a port waits for a V2X stack, to which only CAMs mean anything. */
    public boolean hasTcp() {
        return ethernet.stream().anyMatch(Ethernet::usesTcp);
    }

    public int mostDevices() {
        return (port == null ? 0 : Sessions.MAX_DEVICES) + ethernet.size();
    }

    public boolean hasPorts() {
        return takesInput() || !nmea.isEmpty();
    }

    boolean allows(InetAddress address) {
        return allows(allowed, address);
    }

    private static boolean allows(List<Subnet> allowed, InetAddress address) {
        for (Subnet subnet : allowed) {
            if (subnet.contains(address)) {
                return true;
            }
        }
        return allowed.isEmpty();
    }

    private static void requireReachable(
            String option, @Nullable InetSocketAddress peer, InetAddress bind, List<Subnet> allowed) {
        if (peer == null) {
            return;
        }
        boolean remote = !peer.getAddress().isLoopbackAddress();
        if (!allows(allowed, peer.getAddress()) || (remote && (allowed.isEmpty() || bind.isLoopbackAddress()))) {
            throw new InputException(
                    option,
                    "nothing may be sent to " + Addresses.text(peer),
                    "Name that address with --allow, and this machine's address in its network with --bind.");
        }
    }

    private static int equalsSign(String text, String option) {
        if (text.lastIndexOf('=') < 1) {
            throw new InputException(
                    option, "\"" + text + "\" is not NODE=PORT", "Write it like " + option + " 'node[0]=4712'.");
        }
        return text.lastIndexOf('=');
    }
}
