package org.venule.scenarios.coupling.devices;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.mobility.Vehicle;
import org.venule.core.node.SimulatedNode;
import org.venule.core.radio.Channel;
import org.venule.mobility.recorded.RecordedMobility;
import org.venule.phy.medium.FateStream;
import org.venule.scenarios.run.assembly.RunObserver;

/**
 * The nodes of a run, open to devices. Input is applied on the run's thread between two advances: at the run's present
 * time, before all events of that time. So the same input at the same times gives the same run, however it is sliced.
 */
public final class DeviceNodes implements RunObserver {
    /** A device that sends faster than the channel carries would otherwise fill the memory. */
    private static final int MAX_QUEUED_FRAMES = 128;

    private static final double MAX_METERS_OFF_THE_MAP = 1000;

    private final boolean drives;
    private final BiConsumer<DeviceNode, DeviceInput> recorder;
    private final Map<String, DeviceNode> byName = new LinkedHashMap<>();
    private final Map<String, DeviceNode> byVehicle = new HashMap<>();

    private Bounds map = new Bounds(0, 0, 0, 0);

    /**
     * @param drives whether devices may drive their vehicles
     * @param recorder is told each input that takes effect
     */
    public DeviceNodes(boolean drives, BiConsumer<DeviceNode, DeviceInput> recorder) {
        this.drives = drives;
        this.recorder = recorder;
    }

    /** The present node with this name or SUMO id, or null. A vehicle comes before the person of the same id. */
    public @Nullable DeviceNode find(String name) {
        return byName.getOrDefault(name, byVehicle.getOrDefault(name, byVehicle.get(Vehicle.PERSON_PREFIX + name)));
    }

    /** The oldest vehicle without a device, or null. */
    public @Nullable DeviceNode freeVehicle() {
        for (DeviceNode deviceNode : byName.values()) {
            if (!deviceNode.isTaken() && isVehicle(deviceNode.node())) {
                return deviceNode;
            }
        }
        return null;
    }

    /** Applies and records an input for a present node, or tells why not. */
    public @Nullable Notice apply(DeviceNode deviceNode, DeviceInput input) {
        Notice rejection = check(deviceNode.node(), input);
        if (rejection == null) {
            recorder.accept(deviceNode, input);
            deviceNode.apply(input);
        }
        return rejection;
    }

    private static boolean isVehicle(SimulatedNode node) {
        return node.vehicle().isPresent() && !node.isPerson();
    }

    private @Nullable Notice check(SimulatedNode node, DeviceInput input) {
        if (input instanceof DeviceInput.Send send) {
            if (send.channel() != Channel.CCH && !node.nic().switchesChannels()) {
                return Notice.NO_SERVICE_CHANNEL;
            }
            return node.nic().queuedAhead(send.packet()) < MAX_QUEUED_FRAMES ? null : Notice.QUEUE_FULL;
        }
        boolean steers = input instanceof DeviceInput.Move || input instanceof DeviceInput.Speed;
        if (steers && (!drives || !isVehicle(node))) {
            return Notice.CANNOT_DRIVE;
        }
        return input instanceof DeviceInput.Move to && !map.contains(to.x(), to.y()) ? Notice.OFF_THE_MAP : null;
    }

    @Override
    public void opened(Mobility mobility) {
        if (drives && mobility instanceof RecordedMobility recording) {
            throw new InputException(
                    "--drive",
                    "a device cannot drive in the recording " + recording.name(),
                    "Run the scenario with SUMO, or leave out --drive.");
        }
        map = mobility.bounds().grownBy(MAX_METERS_OFF_THE_MAP);
    }

    @Override
    public void starting(SimulatedNode node, FateStream fates) {
        DeviceNode deviceNode = new DeviceNode(node, fates);
        byName.put(node.name(), deviceNode);
        node.vehicle().ifPresent(vehicle -> byVehicle.put(vehicle.qualifiedId(), deviceNode));
    }

    @Override
    public void left(SimulatedNode node) {
        DeviceNode deviceNode = byName.remove(node.name());
        if (deviceNode != null) {
            byVehicle.remove(deviceNode.vehicleId());
            deviceNode.leave();
        }
    }

    @Override
    public boolean steersTraffic() {
        return drives;
    }

    @Override
    public void command(List<TrafficCommand> commands) {
        if (drives) {
            byName.values().forEach(deviceNode -> deviceNode.drainCommands(commands));
        }
    }
}
