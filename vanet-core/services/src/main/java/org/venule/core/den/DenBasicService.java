package org.venule.core.den;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Node;
import org.venule.core.den.Denm.Termination;
import org.venule.core.event.Timer;
import org.venule.core.failure.InputException;
import org.venule.core.geonet.Btp;
import org.venule.core.geonet.GeoNetworking;
import org.venule.core.geonet.GeoRequest;
import org.venule.core.geonet.PositionVector;
import org.venule.core.geonet.bytes.Lifetime;
import org.venule.core.parameters.Checked;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.stats.Series;
import org.venule.core.units.Time;

/**
 * The DEN basic service of EN 302 637-3, clause 8: it makes, repeats and ends a node's warnings, and keeps those of
 * others. A node has one, which all its applications share. Its keys and results are those of the first to ask.
 */
public final class DenBasicService {
    private static final int SEQUENCE_NUMBERS = 1 << Short.SIZE;

    /** The lowest, since nothing confirms an event. */
    private static final int INFORMATION_QUALITY = 1;

    private final Map<ActionId, Origination> originated = new HashMap<>();
    private final ReceivingTable received = new ReceivingTable();
    private final List<Consumer<Denm>> listeners = new ArrayList<>(0);
    private final PathHistory path = new PathHistory();
    private final Node node;
    private final List<String> nics;
    private final WarningLog log;
    private final Series delays;
    private int nextSequenceNumber;
    private long generated;
    private long receptions;

    /** The way by which a node's applications find its one service. */
    private record Binding(DenBasicService service, String nic) implements Consumer<Reception> {
        @Override
        public void accept(Reception reception) {
            service.receive(reception, nic);
        }
    }

    /** The latest DENM that this node has made for a warning, and its repetition. */
    private final class Origination {
        final Denm denm;
        final DenRequest request;
        final Timer repetition = node.timer(this::send);
        private final long repeatsUntil;

        Origination(Denm denm, DenRequest request) {
            this.denm = denm;
            this.request = request;
            repeatsUntil = node.now() + request.repetitionDuration();
        }

        void send() {
            long interval = request.repetitionInterval();
            GeoRequest transport = request.destination().with(Btp.to(Btp.DENM_PORT));
            if (transport.lifetime() == 0) {
                // A packet need not outlive its DENM, nor the next repetition.
                transport = transport.withLifetime(Math.min(Lifetime.MOST, interval > 0 ? interval : denm.validity()));
            }
            Packet packet = Packet.of(denm, Byte.SIZE * denm.bytes()).withUserPriority(request.userPriority());
            for (String nic : nics) {
                transport.send(node, packet.via(nic));
            }
            node.statistics().scalar("generatedDENMs", ++generated);
            if (interval > 0 && node.now() + interval < repeatsUntil) {
                repetition.scheduleAt(node.now() + interval);
            }
        }
    }

    private DenBasicService(Node node) {
        this.node = node;
        nics = Checked.nics(node, "denmNics");
        log = new WarningLog(node);
        delays = node.statistics().series("warningDelay");
        node.statistics().scalar("generatedDENMs", 0);
        node.statistics().scalar("receivedDENMs", 0);
    }

    /** The node's service, which receives from the first call on. The node needs the layer {@link GeoNetworking}. */
    public static DenBasicService of(Node node) {
        if (node.nics().isEmpty()) {
            throw new InputException(node.name(), "it has no NIC over which to warn", "Give it a radio or a wire.");
        }
        if (GeoNetworking.of(node, node.nics().get(0)).serviceAt(Btp.DENM_PORT).orElse(null) instanceof Binding bound) {
            return bound.service();
        }
        DenBasicService service = new DenBasicService(node);
        node.nics().forEach(nic -> GeoNetworking.of(node, nic).bind(Btp.DENM_PORT, new Binding(service, nic)));
        return service;
    }

    /** Sends a new warning. */
    public ActionId trigger(DenRequest request) {
        ActionId id = unusedId();
        Denm denm = make(id, node.now(), node.now(), null, request);
        start("triggered", denm, request);
        log.addressed(denm, request.destination().area(), nics.get(0));
        return id;
    }

    /** Replaces a warning of this node. The answer is false if that has expired or been ended. */
    public boolean update(ActionId id, DenRequest request) {
        Optional<Origination> own = active(id);
        own.ifPresent(earlier -> start("updated", following(earlier.denm, null, request), request));
        return own.isPresent();
    }

    /** Ends a warning of this node, in the way in which it was last sent. The answer is that of {@link #update}. */
    public boolean cancel(ActionId id) {
        Optional<Origination> own = active(id);
        own.ifPresent(
                last -> start("cancelled", following(last.denm, Termination.CANCELLATION, last.request), last.request));
        return own.isPresent();
    }

    /** Ends another node's warning. The answer is false if it is not among the {@link #warnings}. */
    public boolean negate(ActionId id, DenRequest request) {
        Optional<Denm> known =
                warnings().stream().filter(denm -> denm.actionId().equals(id)).findAny();
        if (known.isPresent()) {
            Denm negation = make(
                    id, known.get().firstDetectionTime(), known.get().referenceTime(), Termination.NEGATION, request);
            received.add(negation, node.now());
            start("negated", negation, request);
        }
        return known.isPresent();
    }

    /** The latest DENM of each warning of other nodes that still holds, {@link Denm#isRelevantTo relevant} or not. */
    public List<Denm> warnings() {
        return received.active(node.now());
    }

    /** Tells a listener of each new, updated and ended warning of other nodes, and of no repetition. */
    public void listen(Consumer<Denm> listener) {
        listeners.add(listener);
    }

    /** Adds the node's place to the trace of its later DENMs. Call it at each mobility step. */
    public void notePosition() {
        path.add(node.position(), node.now());
    }

    private ActionId unusedId() {
        originated.values().removeIf(old -> old.denm.expiry() <= node.now());
        for (int tries = 0; tries < SEQUENCE_NUMBERS; tries++) {
            ActionId id = new ActionId(node.address(), nextSequenceNumber);
            nextSequenceNumber = (nextSequenceNumber + 1) % SEQUENCE_NUMBERS;
            if (!originated.containsKey(id)) {
                return id;
            }
        }
        throw new IllegalStateException("it has " + SEQUENCE_NUMBERS + " valid warnings, and no number for another");
    }

    private Optional<Origination> active(ActionId id) {
        return Optional.ofNullable(originated.get(id))
                .filter(own -> own.denm.termination() == null && own.denm.expiry() > node.now());
    }

    /** Times on air are in milliseconds, and receivers must be able to tell which DENM is the later. */
    private Denm following(Denm earlier, @Nullable Termination termination, DenRequest request) {
        long referenceTime = Math.max(node.now(), earlier.referenceTime() + Time.MILLISECOND);
        return make(earlier.actionId(), earlier.firstDetectionTime(), referenceTime, termination, request);
    }

    private Denm make(
            ActionId id,
            long firstDetection,
            long referenceTime,
            @Nullable Termination termination,
            DenRequest request) {
        PositionVector own = PositionVector.of(node);
        boolean isOwnPlace = request.eventPosition().equals(own.position());
        Denm.Location location = new Denm.Location(
                isOwnPlace ? own.speedMetersPerSecond() : 0,
                request.headingRadians(),
                isOwnPlace ? path.before(own.position(), node.now()) : List.of());
        return new Denm(
                node.address(),
                own.stationType(),
                id,
                firstDetection,
                node.now(),
                referenceTime,
                termination,
                request.eventPosition(),
                request.relevance(),
                request.validity(),
                termination == null ? new Denm.Situation(INFORMATION_QUALITY, request.cause()) : null,
                termination == null ? location : null);
    }

    private void start(String event, Denm denm, DenRequest request) {
        Origination origination = new Origination(denm, request);
        Origination earlier = originated.put(denm.actionId(), origination);
        if (earlier != null) {
            earlier.repetition.cancel();
        }
        log.sent(event, denm, nics.get(0));
        origination.send();
    }

    private void receive(Reception reception, String nic) {
        if (!(reception.message() instanceof Denm denm) || denm.stationId() == node.address()) {
            return;
        }
        node.statistics().scalar("receivedDENMs", ++receptions);
        ReceivingTable.News news = received.add(denm, node.now());
        if (news == ReceivingTable.News.FIRST) {
            delays.record(Time.toSeconds(node.now() - denm.firstDetectionTime()));
            log.reached(denm, reception, nic);
        }
        if (news != ReceivingTable.News.NONE) {
            List.copyOf(listeners).forEach(listener -> listener.accept(denm));
        }
    }
}
