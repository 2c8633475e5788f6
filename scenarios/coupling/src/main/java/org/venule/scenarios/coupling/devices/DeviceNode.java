package org.venule.scenarios.coupling.devices;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Node;
import org.venule.core.demo.Beacon;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.mobility.Vehicle;
import org.venule.core.node.SimulatedNode;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Reception;
import org.venule.phy.ieee80211p.mac.Acknowledgement;
import org.venule.phy.medium.Fate;
import org.venule.phy.medium.FateListener;
import org.venule.phy.medium.FateStream;

/**
 * A node that a device can attach to. Its radio's frames are collected by the node's events, and taken on the run's
 * thread while no event runs.
 */
public final class DeviceNode {
    private final SimulatedNode node;
    private final FateStream fates;
    private final Queue<Reception> frames = new ArrayDeque<>(0);
    private final FateListener collector = new Collector();
    private boolean isTaken;
    private boolean present = true;
    private TrafficCommand.@Nullable MoveTo move;
    private TrafficCommand.@Nullable SetSpeed speed;
    private boolean holdsSpeed;

    DeviceNode(SimulatedNode node, FateStream fates) {
        this.node = node;
        this.fates = fates;
    }

    public SimulatedNode node() {
        return node;
    }

    /** The present place and motion. */
    public Beacon state() {
        Node.Position at = node.position();
        double metersPerSecond =
                node.vehicle().map(Vehicle::speedMetersPerSecond).orElse(0.0);
        return new Beacon(at.x(), at.y(), metersPerSecond, node.pose().headingRadians(), null);
    }

    /** Whether the node is still in the run. */
    public boolean isPresent() {
        return present;
    }

    /** Begins or ends collecting frames, for a device that is really there. */
    public void collectFrames(boolean collect) {
        if (collect && !isTaken) {
            fates.subscribe(collector);
        } else if (!collect && present) {
            fates.unsubscribe(collector);
        }
        isTaken = collect;
        frames.clear();
    }

    /** Whether a device collects the frames. */
    public boolean isTaken() {
        return isTaken;
    }

    /** The {@link Vehicle#qualifiedId}, or nothing for a roadside unit. */
    public String vehicleId() {
        return node.vehicle().map(Vehicle::qualifiedId).orElse("");
    }

    /** The oldest data frame that the radio has decoded for the device and that has not been taken, or null. */
    public @Nullable Reception nextFrame() {
        return frames.poll();
    }

    void leave() {
        present = false;
    }

    void apply(DeviceInput input) {
        if (input instanceof DeviceInput.Attach attach) {
            node.muteApplications(!attach.keepsApplication());
        } else if (input instanceof DeviceInput.Send send) {
            if (send.channel() != Channel.CCH) {
                node.nic().setServiceChannel(send.channel());
            }
            node.sendPastLayers(send.packet());
        } else if (input instanceof DeviceInput.Move to) {
            move = new TrafficCommand.MoveTo(vehicleId(), to.x(), to.y(), to.headingRadians());
        } else if (input instanceof DeviceInput.Speed wish) {
            hold(wish.metersPerSecond());
        } else {
            node.muteApplications(false);
            if (holdsSpeed) {
                hold(-1);
            }
        }
    }

    /** Of each kind of command, only the last since the previous step counts. */
    void drainCommands(List<TrafficCommand> commands) {
        if (speed != null) {
            commands.add(speed);
        }
        if (move != null) {
            commands.add(move);
        }
        speed = null;
        move = null;
    }

    private void hold(double metersPerSecond) {
        speed = new TrafficCommand.SetSpeed(vehicleId(), metersPerSecond);
        holdsSpeed = metersPerSecond >= 0;
    }

    private final class Collector implements FateListener {
        @Override
        public void ended(Fate fate) {
            Reception reception = fate.reception();
            if (reception != null && !Acknowledgement.isIn(fate.transmission())) {
                frames.add(reception);
            }
        }
    }
}
