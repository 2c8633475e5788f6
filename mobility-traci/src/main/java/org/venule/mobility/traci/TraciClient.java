package org.venule.mobility.traci;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.Answer;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Outline;
import org.venule.core.mobility.Question;
import org.venule.core.mobility.SumoDomain;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.mobility.Vehicle;
import org.venule.core.units.Time;
import org.venule.mobility.limits.TrafficLimits;

/**
 * A session with SUMO, used by one thread at a time. A broken connection or a reply outside the protocol is an {@link
 * IOException}. See <a href="https://sumo.dlr.de/docs/TraCI/Control-related_commands.html">control commands</a> and
 * <a href="https://sumo.dlr.de/docs/TraCI/Simulation_Value_Retrieval.html">simulation value retrieval</a>.
 */
public final class TraciClient {
    /** In place of a position among several clients. */
    public static final int ONLY_CLIENT = -1;

    /** SUMO 1.0, which made times doubles. Later versions have only added to what this client uses. */
    private static final int OLDEST_API = 18;

    private static final int GET_VERSION = 0x00;
    private static final int STEP = 0x02;
    private static final int SET_ORDER = 0x03;
    private static final int CLOSE = 0x7f;
    private static final int TIME = 0x66;
    private static final int TELEPORT_STARTING = 0x76;
    private static final int STEP_LENGTH = 0x7b;
    private static final int NET_BOUNDS = 0x7c;
    private static final int EXPECTED_VEHICLES = 0x7d;
    private static final int COLLIDING_VEHICLES = 0x80;

    /** A step of more than twice this is made in pieces, to tell of its progress. */
    private static final long PIECE = 10 * Time.SECOND;

    private final Connection connection;

    private final VehicleSubscriptions subscriptions;
    private final AnswerCache answers;
    private final Set<SteeringBatch.Added> added = new HashSet<>();
    private final Set<String> teleported = new TreeSet<>();

    private final Bounds bounds;
    private final long beginTime;
    private final long stepLength;
    private final boolean isShared;
    private List<Vehicle> vehicles;
    private @Nullable PersonQuery persons;
    private long now;
    private boolean exhausted;
    private long teleports;
    private long collidingVehicles;
    private LongConsumer onLongStep = time -> {};

    /** Greets SUMO, which answers once it has loaded its scenario, and subscribes to the traffic. */
    public TraciClient(InputStream in, OutputStream out, int order) throws IOException {
        connection = new Connection(in, out);
        checkVersion();
        isShared = order != ONLY_CLIENT;
        if (isShared) {
            connection.exchange(new Request().command(SET_ORDER).putInt(order)).expectSuccess(SET_ORDER);
        }
        Domain domain = Domain.SIMULATION;
        Reply reply = connection.exchange(
                new Request().get(domain, TIME, "").get(domain, STEP_LENGTH, "").get(domain, NET_BOUNDS, ""));
        beginTime = toTime(reply.valueOf(domain, TIME).typedDouble());
        stepLength = toTime(reply.valueOf(domain, STEP_LENGTH).typedDouble());
        double[] box = reply.valueOf(domain, NET_BOUNDS).typedPolygon();
        if (box.length != 4 || stepLength == 0) {
            throw new ProtocolException("a network without bounds or step length");
        }
        bounds = new Bounds(box[0], box[1], box[2], box[3]);

        reply = connection.exchange(new Request()
                .subscribe(
                        domain,
                        "",
                        Time.toSeconds(beginTime),
                        TIME,
                        TELEPORT_STARTING,
                        EXPECTED_VEHICLES,
                        COLLIDING_VEHICLES));
        reply.expectSuccess(domain.subscribe());
        reply.expectCommand(domain.subscribed());
        readSimulation(reply);
        subscriptions = new VehicleSubscriptions(connection, TrafficLimits.STANDARD);
        answers = new AnswerCache(connection, this::mayBePresent);
        subscriptions.subscribeToList(Time.toSeconds(now));
        vehicles = subscriptions.vehicles(Time.toSeconds(now));
    }

    public Bounds bounds() {
        return bounds;
    }

    /** SUMO's time when the session began. */
    public long beginTime() {
        return beginTime;
    }

    public long stepLength() {
        return stepLength;
    }

    /** How often a vehicle has begun to teleport. */
    public long teleports() {
        return teleports;
    }

    /** How often a vehicle has taken part in a collision. */
    public long collidingVehicles() {
        return collidingVehicles;
    }

    /** The listener gets SUMO's time after each piece of a long step. */
    public void onLongStep(LongConsumer listener) {
        onLongStep = listener;
    }

    /** From now on, each step reports the persons too. */
    public void includePersons() {
        persons = new PersonQuery(connection);
    }

    public List<Outline> outlines() throws IOException {
        return PolygonQuery.fetch(connection, TrafficLimits.STANDARD);
    }

    /**
     * Applies the commands and runs SUMO up to {@code time}, unless it is there already. SUMO holds a moved vehicle in
     * its place for only one of its own steps, so moves wait for the last of these.
     */
    public Traffic step(long time, List<TrafficCommand> commands) throws IOException {
        answers.forgetStep();
        if (!commands.isEmpty()) {
            commands.forEach(this::forgetWhatChanges);
            steer(commands, command -> !(command instanceof TrafficCommand.MoveTo));
            if (commands.stream().anyMatch(TrafficCommand.MoveTo.class::isInstance)) {
                advanceTo(time - stepLength);
                steer(commands, TrafficCommand.MoveTo.class::isInstance);
            }
        }
        advanceTo(time);
        Set<String> inOrder = teleported.isEmpty() ? Set.of() : Collections.unmodifiableSet(new TreeSet<>(teleported));
        teleported.clear();
        return new Traffic(time, vehicles, inOrder, exhausted, persons == null ? List.of() : persons.fetch());
    }

    /** The answer if SUMO has given it already, and else null. Any thread may call this. */
    public @Nullable Answer known(Question question) {
        return answers.known(question);
    }

    public Answer ask(Question question) throws IOException {
        return answers.ask(question);
    }

    /** Lets SUMO finish its output files and exit. */
    public void sayGoodbye() throws IOException {
        connection.exchange(new Request().command(CLOSE));
    }

    /** False for a vehicle or a person that the last step has shown to be absent. */
    private boolean mayBePresent(SumoDomain domain, String id) {
        return switch (domain) {
            case VEHICLE -> subscriptions.isInSimulation(id);
            case PERSON -> persons == null || persons.isInSimulation(id);
            default -> true;
        };
    }

    private void forgetWhatChanges(TrafficCommand command) {
        if (command instanceof TrafficCommand.SetVariable change) {
            if (change.domain() != SumoDomain.VEHICLE && change.domain() != SumoDomain.PERSON) {
                answers.forgetMap();
            }
            if (VehicleTypeQuery.isMeasure(change.variable())) {
                subscriptions.forgetTypes();
                if (persons != null) {
                    persons.forgetTypes();
                }
            }
        }
    }

    private void steer(List<TrafficCommand> commands, Predicate<TrafficCommand> due) throws IOException {
        SteeringBatch batch = new SteeringBatch(this::mayBePresent, added);
        commands.stream().filter(due).forEach(batch::add);
        batch.send(connection, now);
    }

    private void advanceTo(long time) throws IOException {
        if (time < now + Time.MILLISECOND / 2) {
            return;
        }
        while (time - now > 2 * Math.max(PIECE, stepLength)) {
            long before = now;
            stepTo(now + Math.max(PIECE, stepLength));
            if (now <= before) {
                throw new ProtocolException("a step that does not advance the time");
            }
            onLongStep.accept(now);
        }
        stepTo(time);
        vehicles = subscriptions.vehicles(Time.toSeconds(now));
    }

    private void stepTo(long time) throws IOException {
        Reply reply = connection.exchange(new Request().command(STEP).putDouble(Time.toSeconds(time)));
        reply.expectSuccess(STEP);
        subscriptions.beginStep();
        for (int left = reply.subscriptionCount(); left > 0; left--) {
            int command = reply.nextCommand();
            try {
                if (command == Domain.VEHICLE.subscribed()) {
                    subscriptions.read(reply);
                } else if (command == Domain.SIMULATION.subscribed()) {
                    readSimulation(reply);
                }
            } catch (ProtocolException e) {
                // SUMO sends each client the results of all clients' subscriptions, which have other variables.
                if (!isShared) {
                    throw e;
                }
            }
        }
    }

    private void readSimulation(Reply reply) throws ProtocolException {
        reply.readString();
        reply.readByte();
        long time = toTime(reply.variable(TIME).typedDouble());
        List<String> teleporting = reply.variable(TELEPORT_STARTING).typedStrings();
        int expected = reply.variable(EXPECTED_VEHICLES).typedInt();
        collidingVehicles += reply.variable(COLLIDING_VEHICLES).typedInt();
        teleports += teleporting.size();
        teleported.addAll(teleporting);
        exhausted = expected == 0;
        now = time;
    }

    private void checkVersion() throws IOException {
        Reply reply = connection.exchange(new Request().command(GET_VERSION));
        reply.expectSuccess(GET_VERSION);
        reply.expectCommand(GET_VERSION);
        int api = reply.readInt();
        String name = reply.readString();
        if (api < OLDEST_API) {
            throw new InputException(
                    name,
                    "it speaks version " + api + " of TraCI, and " + OLDEST_API + " is the oldest that works",
                    "Use SUMO 1.0 or later. If this is Veins' launch daemon, name a .sumocfg or launchd.xml instead.");
        }
    }

    /** SUMO counts whole milliseconds; rounding to them undoes the error of the double. */
    private static long toTime(double seconds) throws ProtocolException {
        if (seconds < 0 || seconds > Time.toSeconds(Time.NEVER)) {
            throw new ProtocolException("the time " + seconds + " s, which is outside the 53 days that a run may span");
        }
        return Math.round(seconds * 1000) * Time.MILLISECOND;
    }
}
