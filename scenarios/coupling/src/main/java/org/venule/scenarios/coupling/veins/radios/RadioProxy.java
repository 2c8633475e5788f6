package org.venule.scenarios.coupling.veins.radios;

import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.event.Message;
import org.venule.core.node.SimulatedNode;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.radio.Transmission;
import org.venule.core.stats.Series;
import org.venule.core.stats.Statistics;
import org.venule.phy.ieee80211p.Nic80211p;
import org.venule.phy.ieee80211p.mac.Acknowledgement;
import org.venule.phy.ieee80211p.mac.MacListener;
import org.venule.scenarios.coupling.veins.radios.PluginWire.Audience;
import org.venule.scenarios.coupling.veins.radios.PluginWire.MacSignal;

/** The application of a node here, which stands for all that is above the MAC in OMNeT++. */
final class RadioProxy implements Application, MacListener {
    /** A message that stays in OMNeT++. */
    record MessageHandle(long handle) implements Message {}

    private final int radio;
    private final Nic80211p.Type type;
    private final PluginAnswers answers;
    private final SilenceBound silence;
    private final LongUnaryOperator lastArrival;
    private final Set<Packet> queued = new LinkedHashSet<>();

    private @Nullable SimulatedNode node;
    private Audience audience = Audience.NOBODY;
    private long lastHandedOver = -1;
    private long lastAccess;
    private long lastFrameEnd;
    private long lastCopyEnd;

    /** @param lastArrival when what leaves a radio at a given time has reached all others */
    RadioProxy(
            int radio,
            Nic80211p.Type type,
            PluginAnswers answers,
            SilenceBound silence,
            LongUnaryOperator lastArrival) {
        this.radio = radio;
        this.type = type;
        this.answers = answers;
        this.silence = silence;
        this.lastArrival = lastArrival;
    }

    @Override
    public void start(Node unused) {}

    /** Takes the node that has been made with this application. */
    void connect(SimulatedNode own) {
        node = own;
        nic().mac().listen(this);
        if (nic().switchesChannels()) {
            answers.switching(radio, nic().mac().intervalEnd());
        }
    }

    SimulatedNode node() {
        return Objects.requireNonNull(node);
    }

    Nic80211p nic() {
        return (Nic80211p) node().nic();
    }

    boolean isHeldBackSince(long time) {
        return nic().mac().couldNotSendSince(time);
    }

    /** The time may lie a window before the run's, which is less than the gap between two frames of a radio. */
    boolean isSendingAt(long time) {
        return lastAccess <= time && time < lastFrameEnd;
    }

    void send(Packet packet, long time) {
        if (!node().sendPastLayers(packet, stamped -> nic().mac().sendAsOf(stamped, time) && queued.add(stamped))) {
            answers.releaseAfter(0, handleOf(packet));
            return;
        }
        silence.queued(packet.bitrateOr(nic().bitrate()).airTime(packet.bits()));
        // Most senders are periodic, and a guess lets other threads start on their next frame.
        long next = time + (time - lastHandedOver);
        if (lastHandedOver >= 0 && next > node().now()) {
            nic().announce(packet, next);
        }
        lastHandedOver = time;
    }

    void setAudience(Audience next) {
        int change = (next == Audience.MODEL ? 1 : 0) - (audience == Audience.MODEL ? 1 : 0);
        silence.countListeningModel(change, nic().switchesChannels());
        // Listening anew tells of the changes so far, which belong to the audience so far.
        nic().mac().listen(this);
        audience = next;
        nic().mac().listen(this);
    }

    /** Hands on the scalars and gives up the queued packets, before the node is removed. */
    void leave() {
        setAudience(Audience.NOBODY);
        nic().mac().totals().record(scalarsOf("mac1609_4"));
        nic().recordRadio(scalarsOf("phy80211p"));
        while (!queued.isEmpty()) {
            dequeued(queued.iterator().next());
        }
    }

    @Override
    public void onReception(Reception reception) {
        answers.reception(radio, reception, handleOf(reception.packet()));
    }

    @Override
    public void onSendFailed(Packet packet) {
        answers.signal(radio, node().now(), MacSignal.RETRIES_EXCEEDED, true).putLong(handleOf(packet));
    }

    @Override
    public boolean followsChannel() {
        return audience != Audience.NOBODY;
    }

    @Override
    public void channelTurned(boolean busy) {
        signal(busy ? MacSignal.BUSY : MacSignal.IDLE);
    }

    @Override
    public void sending(Transmission frame) {
        boolean isAcknowledgement = Acknowledgement.isIn(frame);
        signal(isAcknowledgement ? MacSignal.SENT_ACK : MacSignal.SENT_PACKET);
        long end = frame.start() + frame.duration();
        lastAccess = node().now();
        lastFrameEnd = end;
        lastCopyEnd = lastArrival.applyAsLong(end);
        silence.expect(end, lastCopyEnd);
        if (type.mac().acks() != null && !isAcknowledgement && !frame.packet().isBroadcast()) {
            silence.expect(end + Acknowledgement.TIMEOUT, end + Acknowledgement.TIMEOUT);
        }
    }

    @Override
    public void collided() {
        if (type.radio().recordsCollisions()) {
            signal(MacSignal.COLLISION);
        }
    }

    @Override
    public void dequeued(Packet packet) {
        queued.remove(packet);
        silence.dequeued();
        answers.releaseAfter(Math.max(lastCopyEnd, node().now()), handleOf(packet));
    }

    private void signal(MacSignal signal) {
        if (audience != Audience.NOBODY) {
            answers.signal(radio, node().now(), signal, audience == Audience.MODEL);
        }
    }

    private static long handleOf(Packet packet) {
        return ((MessageHandle) packet.message()).handle();
    }

    private Statistics scalarsOf(String module) {
        return new Statistics() {
            @Override
            public void scalar(String name, double value) {
                // Veins has no such scalar, and a study's scripts may not expect another.
                if (!name.equals("copiesAboveFloor")) {
                    answers.scalar(radio, module, name, value);
                }
            }

            @Override
            public Series series(String name) {
                throw new UnsupportedOperationException(name);
            }
        };
    }
}
