package org.venule.scenarios.coupling.gateway;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.radio.RawFrame;
import org.venule.core.radio.Reception;
import org.venule.core.units.Time;
import org.venule.scenarios.coupling.capture.Payloads;
import org.venule.scenarios.coupling.devices.DeviceInput;
import org.venule.scenarios.coupling.devices.DeviceNode;
import org.venule.scenarios.coupling.devices.Notice;
import org.venule.scenarios.run.execution.PacerState;

/** Serves the devices that speak Venule's own protocol. */
final class ProtocolPort implements Port {
    private final GatewaySettings settings;
    private final boolean lockstep;
    private final DeviceDispatcher dispatcher;
    private final GatewayCounters counters;
    private final UdpPort socket;
    private final Replies replies;
    private final Sessions sessions;
    private final BiConsumer<InetSocketAddress, ByteBuffer> handler = this::take;
    /** Kept here, because a device may come and go between two questions of the pacer. */
    private boolean hadGranter;

    private long now;

    ProtocolPort(
            GatewaySettings settings,
            int port,
            boolean lockstep,
            DeviceDispatcher dispatcher,
            GatewayCounters counters) {
        this.settings = settings;
        this.lockstep = lockstep;
        this.dispatcher = dispatcher;
        this.counters = counters;
        socket = new UdpPort(settings, port, "--gateway", counters);
        replies = new Replies(socket, settings.signer());
        sessions = new Sessions(counters, replies, settings.inputsPerSecond());
    }

    InetSocketAddress address() {
        return socket.address();
    }

    /** See {@link Gateway#granted}. */
    OptionalLong granted() {
        long earliest = Time.NEVER;
        for (Session session : sessions.open()) {
            earliest = session.grantsTime ? Math.min(earliest, session.granted) : earliest;
        }
        return hadGranter ? OptionalLong.of(earliest) : OptionalLong.empty();
    }

    @Override
    public String description() {
        return "The gateway listens on " + Addresses.text(address());
    }

    @Override
    public int devices() {
        return sessions.open().size();
    }

    @Override
    public void addPeersTo(List<PacerState.Device> all) {
        for (Session session : sessions.open()) {
            DeviceNode attached = session.deviceNode;
            all.add(new PacerState.Device(
                    attached == null ? "" : attached.node().name(), "Venule's protocol", session.peer));
        }
    }

    @Override
    public boolean receive(long time) {
        now = time;
        boolean any = socket.poll(handler);
        for (Session session : sessions.open()) {
            if (System.nanoTime() - session.heardAtNanos > settings.timeout().toNanos()) {
                counters.timeouts++;
                end(session, Notice.TIMED_OUT);
            }
        }
        return any;
    }

    @Override
    public void deliver(long time, boolean reportsState, Payloads payloads) {
        now = time;
        for (Session session : sessions.open()) {
            DeviceNode deviceNode = session.deviceNode;
            if (deviceNode != null) {
                for (Reception frame = deviceNode.nextFrame(); frame != null; frame = deviceNode.nextFrame()) {
                    replies.frame(session, frame, payloads.of(frame.transmission()));
                    counters.framesToDevices++;
                }
                if (!deviceNode.isPresent()) {
                    detach(session);
                    replies.notice(session, now, Notice.NODE_LEFT);
                } else if (reportsState) {
                    replies.state(session, now, deviceNode, payloads.projection());
                }
            }
            answerGrant(session);
        }
    }

    @Override
    public void close() {
        sessions.open().forEach(session -> replies.notice(session, now, Notice.RUN_ENDED));
        socket.close();
    }

    private void take(InetSocketAddress peer, ByteBuffer bytes) {
        Signer signer = settings.signer();
        RequestParser.Parsed parsed = signer == null || signer.verify(bytes)
                ? RequestParser.parse(bytes)
                : new RequestParser.Invalid(DropReason.UNAUTHORISED);
        if (parsed instanceof RequestParser.Invalid invalid) {
            counters.drop(invalid.cause());
        } else if (parsed instanceof RequestParser.Valid valid) {
            Session session = sessions.identify(peer, valid);
            if (session != null) {
                carryOut(session, valid.request());
            }
        }
    }

    private void carryOut(Session session, DeviceRequest request) {
        if (request instanceof DeviceRequest.Detach) {
            detach(session);
            sessions.open().remove(session);
        } else if (request instanceof DeviceRequest.Grant grant && session.grantsTime) {
            session.granted = Math.max(session.granted, grant.time());
            session.awaitsTime = true;
            answerGrant(session);
        } else if (!(request instanceof DeviceRequest.Input
                ? session.inputs.admits(now)
                : session.requests.admits(System.nanoTime()))) {
            counters.drop(DropReason.TOO_FREQUENT);
        } else if (request instanceof DeviceRequest.Input input) {
            refuseIf(session, apply(session.deviceNode, input.input()));
        } else if (request instanceof DeviceRequest.Attach attach) {
            refuseIf(session, attach(session, attach));
        } else if (request instanceof DeviceRequest.Ping) {
            replies.time(session, now);
        } else {
            refuseIf(session, Notice.NO_LOCKSTEP);
        }
    }

    private @Nullable Notice apply(@Nullable DeviceNode deviceNode, DeviceInput input) {
        if (deviceNode == null) {
            return Notice.NO_NODE;
        }
        return dispatcher.apply(deviceNode, input instanceof DeviceInput.Send send ? from(deviceNode, send) : input);
    }

    private static DeviceInput from(DeviceNode deviceNode, DeviceInput.Send send) {
        RawFrame frame = send.frame();
        RawFrame addressed = new RawFrame(
                RawFrame.macOf(deviceNode.node().address()), frame.destination(), frame.etherType(), frame.payload());
        return new DeviceInput.Send(
                addressed, send.destination(), send.priority(), send.channel(), send.bitrate(), send.power(), null);
    }

    private @Nullable Notice attach(Session session, DeviceRequest.Attach request) {
        DeviceNode deviceNode = request.withoutNode() ? null : wanted(session, request.node());
        if (request.grantsTime() && !lockstep) {
            return Notice.NO_LOCKSTEP;
        } else if (deviceNode == null && !request.withoutNode()) {
            return Notice.NO_SUCH_NODE;
        } else if (deviceNode != null && dispatcher.isReserved(deviceNode)) {
            return Notice.NODE_RESERVED;
        }
        endReplacedSessions(session, deviceNode);
        if (sessions.isFull() && !sessions.open().contains(session)) {
            return Notice.TOO_MANY_DEVICES;
        }
        sessions.admit(session);
        if (deviceNode != session.deviceNode) {
            detach(session);
            session.deviceNode = deviceNode;
            if (deviceNode != null) {
                dispatcher.attach(deviceNode, request.keepsApplication());
            }
        }
        session.grantsTime = request.grantsTime();
        hadGranter |= session.grantsTime;
        session.granted = Math.max(session.granted, now);
        replies.attached(session, now);
        return null;
    }

    /** A device that repeats its request for any vehicle keeps the one that it has. */
    private @Nullable DeviceNode wanted(Session session, String name) {
        if (!name.isEmpty()) {
            return dispatcher.nodes().find(name);
        }
        return session.deviceNode != null
                ? session.deviceNode
                : dispatcher.nodes().freeVehicle();
    }

    /** A device that has restarted need not wait for its old session to time out. */
    private void endReplacedSessions(Session session, @Nullable DeviceNode deviceNode) {
        for (Session other : sessions.open()) {
            if (other != session
                    && (other.peer.equals(session.peer) || (deviceNode != null && other.deviceNode == deviceNode))) {
                end(other, Notice.REPLACED);
            }
        }
    }

    private void answerGrant(Session session) {
        if (session.awaitsTime && now >= session.granted) {
            session.awaitsTime = false;
            replies.time(session, now);
        }
    }

    private void refuseIf(Session session, @Nullable Notice refusal) {
        if (refusal != null) {
            counters.drop(DropReason.REFUSED);
            replies.notice(session, now, refusal);
        }
    }

    private void end(Session session, Notice why) {
        detach(session);
        sessions.open().remove(session);
        replies.notice(session, now, why);
    }

    private void detach(Session session) {
        if (session.deviceNode != null) {
            dispatcher.detach(session.deviceNode);
            session.deviceNode = null;
        }
    }
}
