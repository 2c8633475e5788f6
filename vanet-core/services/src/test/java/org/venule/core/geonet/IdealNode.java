package org.venule.core.geonet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.venule.core.app.Layer;
import org.venule.core.app.Node;
import org.venule.core.app.NodeState;
import org.venule.core.app.OwnFile;
import org.venule.core.app.Parameters;
import org.venule.core.event.Timer;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.mobility.Vehicle;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.random.RandomStream;
import org.venule.core.stats.Series;
import org.venule.core.stats.Statistics;

/** A node of an {@link IdealNetwork}, which is its layer's port too. */
public final class IdealNode implements Node, Layer.Port, Parameters, Statistics, OwnFile {
    public final List<Reception> delivered = new ArrayList<>();
    public final Map<String, Double> scalars = new HashMap<>();
    public final List<Double> seriesValues = new ArrayList<>();

    final GeoNetworking layer = new GeoNetworking();

    private final IdealNetwork network;
    private final int address;
    private final RandomStream random;
    private Position position;
    private Optional<Vehicle> vehicle = Optional.empty();

    IdealNode(IdealNetwork network, int address, Position position) {
        this.network = network;
        this.address = address;
        this.position = position;
        random = RandomStream.of(1, address, "ideal");
    }

    public void moveTo(double x, double y) {
        position = new Position(x, y);
    }

    /** Makes it a vehicle that heads east at this speed. */
    public Vehicle drive(double metersPerSecond) {
        Vehicle.Type car = new Vehicle.Type("car", 4, 2, 1.5);
        vehicle = Optional.of(new Vehicle(name(), car, position.x(), position.y(), 0, metersPerSecond, "a", 0, false));
        return vehicle.get();
    }

    public void become(Vehicle other) {
        vehicle = Optional.of(other);
    }

    /** One of the layer's scalars. */
    public double counted(String name) {
        layer.finish(this);
        return scalars.get(name);
    }

    @Override
    public int address() {
        return address;
    }

    @Override
    public String name() {
        return "node[" + address + "]";
    }

    @Override
    public long now() {
        return network.now;
    }

    @Override
    public Parameters parameters() {
        return this;
    }

    @Override
    public RandomStream random() {
        return random;
    }

    @Override
    public Statistics statistics() {
        return this;
    }

    @Override
    public Timer timer(Runnable action) {
        return network.timer(action);
    }

    @Override
    public <T> void process(long duration, Supplier<T> work, Consumer<T> done) {
        throw new UnsupportedOperationException();
    }

    @Override
    public <T> Optional<T> layerOf(String nic, Class<T> type) {
        return Optional.of(type.cast(layer));
    }

    @Override
    public boolean send(Packet packet) {
        return layer.onSend(packet, this);
    }

    @Override
    public Bitrate bitrate() {
        return Bitrate.MBPS_6;
    }

    @Override
    public double channelBusyRatio() {
        return 0;
    }

    @Override
    public boolean switchesChannels() {
        return false;
    }

    @Override
    public Channel channel() {
        return Channel.CCH;
    }

    @Override
    public void setServiceChannel(Channel channel) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Position position() {
        return position;
    }

    @Override
    public Optional<Vehicle> vehicle() {
        return vehicle;
    }

    @Override
    public void steer(TrafficCommand command) {
        throw new UnsupportedOperationException();
    }

    @Override
    public List<NodeState> allNodes() {
        return network.nodes.stream()
                .map(node -> new NodeState(node.address, node.name(), Optional.of(node.position), node.vehicle))
                .toList();
    }

    @Override
    public OwnFile file(String name, String... columns) {
        return this;
    }

    @Override
    public void line(String text) {
        row(text);
    }

    @Override
    public void row(Object... cells) {
        network.rows.add(List.of(cells));
    }

    @Override
    public Node node() {
        return this;
    }

    @Override
    public String nic() {
        return nics().get(0);
    }

    @Override
    public boolean sendDown(Packet packet) {
        network.transmit(this, packet);
        return true;
    }

    @Override
    public void deliverUp(Reception reception) {
        delivered.add(reception);
    }

    @Override
    public void reportFailure(Packet packet) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long airTime(Packet packet) {
        return IdealNetwork.FRAME_TIME;
    }

    @Override
    public boolean flag(String name, boolean fallback) {
        return (Boolean) network.keys.getOrDefault(name, fallback);
    }

    @Override
    public long integer(String name, long fallback) {
        return ((Number) network.keys.getOrDefault(name, fallback)).longValue();
    }

    @Override
    public double number(String name, double fallback) {
        return ((Number) network.keys.getOrDefault(name, fallback)).doubleValue();
    }

    @Override
    public double quantity(String name, String unit, double fallback) {
        return number(name, fallback);
    }

    @Override
    public long time(String name, long fallback) {
        return integer(name, fallback);
    }

    @Override
    public String text(String name, String fallback) {
        return (String) network.keys.getOrDefault(name, fallback);
    }

    @Override
    public boolean isSet(String name) {
        return network.keys.containsKey(name);
    }

    @Override
    public InputException refusal(String name, String problem, String remedy) {
        return new InputException(name, problem, remedy);
    }

    @Override
    public void scalar(String name, double value) {
        scalars.put(name, value);
    }

    @Override
    public Series series(String name) {
        return new Series() {
            @Override
            public void record(double value) {
                seriesValues.add(value);
            }

            @Override
            public void recordAt(long time, double value) {
                record(value);
            }
        };
    }
}
