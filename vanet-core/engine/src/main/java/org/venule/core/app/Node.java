package org.venule.core.app;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.venule.core.event.Timer;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.mobility.Vehicle;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Packet;
import org.venule.core.random.RandomStream;
import org.venule.core.stats.Statistics;
import org.venule.core.units.Time;

/**
 * A vehicle or a roadside unit, as its application sees it. Times are in picoseconds; see {@link Time}. Use it only
 * within the calls that Venule makes to the application and its timers. Venule implements this interface, and later
 * releases may add methods.
 */
public interface Node {
    /** A place in SUMO's frame, in metres. */
    record Position(double x, double y) {
        /** In a straight line on the ground. */
        public double distanceTo(Position other) {
            return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
        }
    }

    /** The address for unicasts. No other node of the run has it. */
    int address();

    /** The name in the results, such as {@code node[3]} or {@code rsu[0]}. */
    String name();

    /** The 3 of {@code node[3]}; 0 for a node that is in no vector. */
    default int index() {
        String name = name();
        return name.endsWith("]") ? Integer.parseInt(name, name.lastIndexOf('[') + 1, name.length() - 1, 10) : 0;
    }

    /** The simulated time. */
    long now();

    /** The keys {@code appl.*} of this node. */
    Parameters parameters();

    /** This application's own random numbers. */
    RandomStream random();

    /** The results of the module {@code appl}. */
    Statistics statistics();

    /** Makes a timer that is not scheduled yet. */
    Timer timer(Runnable action);

    /**
     * Does heavy work that takes {@code duration} of simulated time, and hands its result to {@code done} at the end.
     * Parallel kernels run it beside other nodes' events. The work may compute and read, but not send, steer or
     * schedule.
     */
    <T> void process(long duration, Supplier<T> work, Consumer<T> done);

    /**
     * Lets the work of {@link #process} take {@code moreDuration} longer, for a duration that only the work itself
     * reveals. Call it from the work, as soon as you know: the other nodes can then run further beside it. It extends
     * the action of a timer that was scheduled with a duration in the same way.
     */
    default void extendProcessing(long moreDuration) {
        throw new UnsupportedOperationException("this node cannot extend its processing");
    }

    /**
     * The names of the node's NICs, for {@link Packet#via}. A radio's name is its {@code nicType}. The first NIC takes
     * the packets that name none, and is the one that the methods on bit rate and channels describe.
     */
    default List<String> nics() {
        return List.of("Nic80211p");
    }

    /** The uppermost layer of that class above one of the {@link #nics}, if there is one. */
    default <T> Optional<T> layerOf(String nic, Class<T> type) {
        return Optional.empty();
    }

    /** Hands a packet to its NIC, through that NIC's layers, and tells whether there was room. */
    boolean send(Packet packet);

    /** The whole length of the longest packet that one of the {@link #nics} carries by its standard and settings. */
    default int largestPacketBits(String nic) {
        return Integer.MAX_VALUE;
    }

    /** The bit rate of packets that name none. */
    Bitrate bitrate();

    /** The share of the last whole 100 ms in which the channel was busy, the node's own frames included. */
    double channelBusyRatio();

    /** Whether the MAC alternates between the control channel and a service channel. */
    boolean switchesChannels();

    /** The channel of the current interval. */
    Channel channel();

    /** Chooses the channel of the service intervals. */
    void setServiceChannel(Channel channel);

    /** Whether the node is anywhere. A server is not. */
    default boolean hasPosition() {
        return true;
    }

    /** Where the node is now. */
    Position position();

    /** The vehicle or person at SUMO's last step; empty on a roadside unit. */
    Optional<Vehicle> vehicle();

    /**
     * Queues a command for SUMO's next step. It needs {@link Application#steersTraffic}. A person cannot give a
     * vehicle's command with its own id here: it has {@link #sumoVehicle} for itself, and {@link Sumo#vehicle} for its
     * namesake.
     */
    void steer(TrafficCommand command);

    /** Queries and commands for any object in SUMO. */
    default Sumo sumo() {
        throw new UnsupportedOperationException("this node cannot reach SUMO");
    }

    /** The node's own vehicle in SUMO, or the person that it is. */
    default SumoVehicle sumoVehicle() {
        Vehicle own = vehicle().orElseThrow(() -> new IllegalStateException(name() + " is no vehicle"));
        return own.isPerson() ? sumo().person(own.id()) : sumo().vehicle(own.id());
    }

    /** The truth about all nodes but base stations at the last step, this one included, ordered by address. */
    default List<NodeState> allNodes() {
        throw new UnsupportedOperationException("this node cannot see others");
    }

    /** One of {@link #allNodes}; empty if it has left. */
    default Optional<NodeState> stateOf(int address) {
        return allNodes().stream().filter(each -> each.address() == address).findAny();
    }

    /** Gives the node a sensor. Like the next two, it needs {@link Application#usesSensors}. */
    default Sensor.Mounted mount(Sensor sensor) {
        throw new UnsupportedOperationException("this node has no sensors");
    }

    /**
     * Whether no wall and no vehicle stood between the node and a place at the last step. The node's own vehicle, and
     * one at that place, hide nothing.
     */
    default boolean hasLineOfSight(Position target) {
        throw new UnsupportedOperationException("this node has no sensors");
    }

    /** The {@link Detection#object} of a node's vehicle or person, or else {@link Detection#NO_OBJECT}. */
    default int objectOf(int address) {
        throw new UnsupportedOperationException("this node has no sensors");
    }

    /**
     * An application's own measure of that name, which consists of letters, digits and underscores. It is empty if the
     * run takes no measures, or the node has no position or no NIC. Its rows stand under the first NIC's name.
     */
    default Optional<DistanceMeasure> measure(String name) {
        return Optional.empty();
    }

    /** Whether what an application does now counts for measures: not in the warm-up, nor outside the senders' area. */
    default boolean isMeasured() {
        return true;
    }

    /**
     * The run's one object of a class, which the first node that asks for it makes. It needs {@link
     * Application#sharesState}.
     */
    default <T> T shared(Class<T> type, Supplier<T> first) {
        throw new UnsupportedOperationException("this node cannot share");
    }

    /**
     * Another node's first application of that class; empty if it has none or has left. You may read and change its
     * state, but it may not send or schedule within your call. It needs {@link Application#sharesState}.
     */
    default <T> Optional<T> applicationOf(int address, Class<T> type) {
        throw new UnsupportedOperationException("this node cannot share");
    }

    /** Ends the run at the next mobility step, or at the present one if it is called from there. */
    default void endRun() {
        throw new UnsupportedOperationException("this node cannot end the run");
    }

    /**
     * A file in the run's folder. All nodes that give one name write to one file.
     *
     * @param columns if there are any, they are its first line
     */
    default OwnFile file(String name, String... columns) {
        throw new UnsupportedOperationException("this node cannot write files");
    }

    /** Adds a line to the node's log, in the way of {@link String#format}. Nothing is formatted while it is off. */
    default void log(String format, Object... arguments) {}

    /** Whether anybody reads the log, for lines whose arguments are costly to compute. */
    default boolean isLogging() {
        return false;
    }
}
