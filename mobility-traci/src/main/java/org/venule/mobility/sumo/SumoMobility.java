package org.venule.mobility.sumo;

import java.io.IOException;
import java.net.BindException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.Proxy;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.core.mobility.Answer;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Outline;
import org.venule.core.mobility.Question;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.units.Time;
import org.venule.mobility.articulated.Articulation;
import org.venule.mobility.traci.TraciClient;

/**
 * Traffic from a live SUMO. Times are SUMO's own: steps up to {@link #beginTime()} show the roads as they are at the
 * begin. If SUMO fails, the exception holds its message: an {@link InputException} if it cannot load the scenario, and
 * a {@link RunException} otherwise.
 */
public final class SumoMobility implements Mobility {
    /** In place of a position among several clients. */
    public static final int ONLY_CLIENT = TraciClient.ONLY_CLIENT;

    private static final int PORT_ATTEMPTS = 5;
    private static final int CONNECT_MILLIS = 5000;
    private static final int GOODBYE_MILLIS = 5000;
    private static final long RETRY_NANOS = 20_000_000;

    private final Socket socket;
    private final TraciClient client;
    private final @Nullable SumoProcess process;
    private final ReentrantLock talking = new ReentrantLock();
    private Articulation articulation = new Articulation(null);
    private boolean closed;
    private @Nullable List<Outline> outlines;

    private SumoMobility(Socket socket, @Nullable SumoProcess process, int order) throws IOException {
        this.socket = socket;
        this.process = process;
        try {
            client = new TraciClient(socket.getInputStream(), socket.getOutputStream(), order);
        } catch (IOException | RuntimeException e) {
            socket.close();
            throw e;
        }
    }

    /** Starts SUMO and returns once it has loaded the scenario. It ends with {@link #close()} or with this JVM. */
    public static SumoMobility start(SumoLaunch launch) {
        return start(launch, ONLY_CLIENT);
    }

    /** With an order, SUMO answers only once all its clients have connected, and serves the lowest order first. */
    public static SumoMobility start(SumoLaunch launch, int order) {
        String where = launch.config().toString();
        if (!Files.isRegularFile(launch.config())) {
            throw new InputException(where, "there is no such file", "Name SUMO's configuration file (.sumocfg).");
        }
        for (int attempt = 1; ; attempt++) {
            SumoProcess process = spawn(launch);
            try {
                return new SumoMobility(process.connect(), process, order);
            } catch (IOException e) {
                String words = describe(e) + process.postMortem();
                if (process.wasKilled()) {
                    throw new RunException("SUMO was killed while it loaded the scenario" + words);
                } else if (attempt == PORT_ATTEMPTS || !words.contains("Unable to create listening socket")) {
                    throw new InputException(
                            where,
                            "SUMO could not load the scenario" + words,
                            "Correct what SUMO names. To try it alone: sumo -c \"" + where + '"');
                }
            } catch (RuntimeException e) {
                process.end(0);
                throw e;
            }
        }
    }

    /** Connects to a SUMO that was started with {@code --remote-port}, and waits a few seconds for it to listen. */
    public static SumoMobility connect(String host, int port, int order) {
        String remedy = "Start SUMO first (sumo -c FILE --remote-port " + port + "), or correct the host and port.";
        if (port < 1 || port > 0xffff) {
            throw new InputException(host + ':' + port, "there is no port " + port, "Give one from 1 to 65535.");
        }
        InetSocketAddress address = new InetSocketAddress(host, port);
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(CONNECT_MILLIS);
        while (true) {
            try {
                return new SumoMobility(open(address), null, order);
            } catch (IOException e) {
                if (!(e instanceof ConnectException) || System.nanoTime() - deadline > 0) {
                    throw new InputException(host + ':' + port, "no SUMO answers (" + e.getMessage() + ")", remedy);
                }
                LockSupport.parkNanos(RETRY_NANOS);
            }
        }
    }

    /** SUMO's time before the first step: its option {@code begin}, or the time of the state that it has loaded. */
    public long beginTime() {
        return client.beginTime();
    }

    /** The length of SUMO's own steps. */
    public long stepLength() {
        return client.stepLength();
    }

    /** Tells of SUMO's time now and then during a long step, such as a first one that is hours after the begin. */
    public void onLongStep(LongConsumer listener) {
        client.onLongStep(listener);
    }

    /** Names SUMO's network before the first step, so that articulated vehicles lie along its lanes. */
    public void useNetwork(Path network) {
        articulation = new Articulation(network);
    }

    /** It is complete after {@link #close()}. */
    public SumoLog log() {
        return new SumoLog(
                client.teleports(),
                client.collidingVehicles(),
                process == null ? 0 : process.output().warnings(),
                process == null ? "" : process.output().text());
    }

    @Override
    public Bounds bounds() {
        return client.bounds();
    }

    @Override
    public List<Outline> outlines() {
        if (outlines == null) {
            outlines = talk(client::outlines, () -> "while it listed its polygons");
        }
        return outlines;
    }

    @Override
    public void includePersons() {
        client.includePersons();
    }

    @Override
    public Traffic step(long time, List<TrafficCommand> commands) {
        return articulation.bend(
                talk(() -> client.step(time, commands), () -> "in the step to " + Time.format(time) + " s"));
    }

    @Override
    public Answer ask(Question question) {
        Answer known = client.known(question);
        return known != null ? known : talk(() -> client.ask(question), () -> "when it was asked for " + question);
    }

    /** Says goodbye, so that SUMO completes its own output files, unless another thread is waiting for a step. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        boolean parted = false;
        try (socket) {
            parted = sayGoodbye();
        } catch (IOException alreadyGone) {
            // There is nobody left to say goodbye to.
        }
        if (process != null && parted) {
            process.awaitExit();
        } else if (process != null) {
            process.end(500);
        }
    }

    static Socket open(InetSocketAddress address) throws IOException {
        Socket socket = new Socket(Proxy.NO_PROXY);
        try {
            socket.setTcpNoDelay(true);
            socket.connect(address, CONNECT_MILLIS);
            return socket;
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    long pid() {
        return Objects.requireNonNull(process).pid();
    }

    private boolean sayGoodbye() throws IOException {
        if (!talking.tryLock()) {
            return false;
        }
        try {
            socket.setSoTimeout(GOODBYE_MILLIS);
            client.sayGoodbye();
            return true;
        } finally {
            talking.unlock();
        }
    }

    private interface Exchange<T> {
        T run() throws IOException;
    }

    private <T> T talk(Exchange<T> exchange, Supplier<String> when) {
        talking.lock();
        try {
            return exchange.run();
        } catch (IOException e) {
            String words = process == null ? ". Its own output may say why." : process.postMortem();
            throw new RunException("SUMO stopped " + when.get() + describe(e) + words, e);
        } finally {
            talking.unlock();
        }
    }

    private static SumoProcess spawn(SumoLaunch launch) {
        try {
            return new SumoProcess(launch);
        } catch (BindException e) {
            throw new InputException(
                    "port " + launch.port(), "SUMO cannot listen here: " + e.getMessage(), "Choose another port.");
        } catch (IOException e) {
            throw new InputException(
                    launch.program(), "SUMO did not start: " + e.getMessage(), "Check that it runs from a shell.");
        }
    }

    /** A broken connection only tells that SUMO is gone, but a broken protocol is the cause itself. */
    private static String describe(IOException e) {
        return e instanceof ProtocolException ? ", after a reply that Venule cannot use: " + e.getMessage() : "";
    }
}
