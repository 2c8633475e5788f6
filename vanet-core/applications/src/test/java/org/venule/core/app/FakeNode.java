package org.venule.core.app;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.Message;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.failure.InputException;
import org.venule.core.kernel.Kernel;
import org.venule.core.kernel.SequentialKernel;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.mobility.Vehicle;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.radio.Transmission;
import org.venule.core.random.RandomStream;
import org.venule.core.stats.Series;
import org.venule.core.stats.Statistics;
import org.venule.core.units.Time;

/** A node without a radio, whose surroundings a test sets. Its parameters are in the units that they are asked in. */
public final class FakeNode implements Node, Parameters, Statistics {
    /** A packet that the application has handed down. */
    public record Sent(long time, Packet packet) {}

    public final List<Sent> sent = new ArrayList<>();
    public final List<TrafficCommand> commands = new ArrayList<>();
    public final Map<String, Double> scalars = new HashMap<>();
    public final Map<String, List<Double>> series = new HashMap<>();
    public @Nullable Vehicle vehicle;
    public double busyRatio;
    public boolean switching;
    public long clockLateness;
    public Channel serviceChannel = Channel.SCH1;

    private final Kernel kernel = new SequentialKernel();
    private final Unit unit = kernel.addUnit("node[0]");
    private final Map<String, Object> parameters;
    private final RandomStream random;

    public FakeNode(long seed, Map<String, Object> parameters) {
        this.parameters = parameters;
        random = RandomStream.of(seed, 0, "application");
    }

    public static Vehicle car(double x, double headingDegrees, double speed, String road) {
        return new Vehicle(
                "car", new Vehicle.Type("car", 5, 2, 1.5), x, 0, Math.toRadians(headingDegrees), speed, road, 0, false);
    }

    /** Runs the events before that time. */
    public void advanceTo(long time) {
        kernel.advanceTo(time);
    }

    public Reception receptionOf(Packet packet) {
        return new Reception(
                new Transmission(address(), packet, 1, now(), now(), Channel.CCH, bitrate(), 20), now(), 1, 1);
    }

    public List<Long> timesOf(Class<? extends Message> type) {
        return sent.stream()
                .filter(each -> type.isInstance(each.packet().message()))
                .map(Sent::time)
                .toList();
    }

    @Override
    public int address() {
        return unit.id();
    }

    @Override
    public String name() {
        return unit.name();
    }

    @Override
    public long now() {
        return unit.now();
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
        return unit.timer(0, action);
    }

    @Override
    public <T> void process(long duration, Supplier<T> work, Consumer<T> done) {
        timer(() -> done.accept(work.get())).scheduleAt(now() + duration);
    }

    @Override
    public boolean send(Packet packet) {
        return sent.add(new Sent(now(), packet));
    }

    @Override
    public Bitrate bitrate() {
        return Bitrate.values()[2];
    }

    @Override
    public double channelBusyRatio() {
        return busyRatio;
    }

    @Override
    public boolean switchesChannels() {
        return switching;
    }

    @Override
    public Channel channel() {
        return switching && (now() - clockLateness) / (50 * Time.MILLISECOND) % 2 == 1 ? serviceChannel : Channel.CCH;
    }

    @Override
    public void setServiceChannel(Channel channel) {
        serviceChannel = channel;
    }

    @Override
    public Position position() {
        return new Position(vehicle().map(Vehicle::x).orElse(0.0), 0);
    }

    @Override
    public Optional<Vehicle> vehicle() {
        return Optional.ofNullable(vehicle);
    }

    @Override
    public void steer(TrafficCommand command) {
        commands.add(command);
    }

    @Override
    public boolean flag(String name, boolean fallback) {
        return (Boolean) parameters.getOrDefault(name, fallback);
    }

    @Override
    public long integer(String name, long fallback) {
        return ((Number) parameters.getOrDefault(name, fallback)).longValue();
    }

    @Override
    public double number(String name, double fallback) {
        return ((Number) parameters.getOrDefault(name, fallback)).doubleValue();
    }

    @Override
    public double quantity(String name, String unitName, double fallback) {
        return number(name, fallback);
    }

    @Override
    public long time(String name, long fallback) {
        return integer(name, fallback);
    }

    @Override
    public String text(String name, String fallback) {
        return (String) parameters.getOrDefault(name, fallback);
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
        List<Double> values = series.computeIfAbsent(name, key -> new ArrayList<>());
        return new Series() {
            @Override
            public void record(double value) {
                values.add(value);
            }

            @Override
            public void recordAt(long time, double value) {
                values.add(value);
            }
        };
    }
}
