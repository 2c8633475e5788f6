package org.venule.scenarios.coupling.veins.radios;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.venule.core.node.SimulatedNode;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Packet;
import org.venule.core.stats.DistanceTally;
import org.venule.core.units.Dbm;
import org.venule.core.units.Time;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.settings.EvaluatedRadios;
import org.venule.scenarios.coupling.veins.radios.PluginWire.Command;
import org.venule.scenarios.run.assembly.OutsideNodes;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.assembly.RunResult;
import org.venule.scenarios.run.execution.ExecutionResult;
import org.venule.scenarios.run.execution.Pacer;
import org.venule.scenarios.run.results.JsonObject;

/**
 * Advances a run as far as OMNeT++ grants, and applies its commands between two advances, as in lockstep with devices.
 *
 * <p>A frame's copies end within microseconds of each other, and cross together: after the first, the run goes on to
 * the end of a {@link #WINDOW}. A node's answer may thus be older than the run. That is safe, since a node that has
 * just received cannot send for AIFS, and its MAC takes the packet as of its time. The windows lie on a fixed grid and
 * are cut only by OMNeT++'s own events, so they are the same however the run is computed.
 */
final class PluginPacer implements Pacer {
    /** Below the shortest AIFS and the shortest frame. */
    static final long WINDOW = 20 * Time.MICROSECOND;

    private static final int NO_NODE = Integer.MAX_VALUE;

    private final PluginWire wire;
    private final PluginAnswers answers;
    private final EvaluatedRadios radios;
    private final ChangingBuildings buildings;
    private final Runnable onInterrupt;
    private final SilenceBound silence = new SilenceBound();

    /** By radio; null for those that have left. */
    private final List<@Nullable RadioProxy> proxies = new ArrayList<>();

    private final Map<RadioProxy, RunPlan.NodePlan> entering = new LinkedHashMap<>();
    private StudyScene scene = new StudyScene(0, Map.of(), List.of(), 0, 0);
    private @Nullable Command waiting;
    private boolean peerAwaitsEnd;
    private double rangeMeters;
    private long latePackets;
    private double secondsWaitedAtStart;

    /** @param onInterrupt is run if OMNeT++ ends its run early */
    PluginPacer(
            PluginWire wire,
            PluginAnswers answers,
            EvaluatedRadios radios,
            ChangingBuildings buildings,
            Runnable onInterrupt) {
        this.wire = wire;
        this.answers = answers;
        this.radios = radios;
        this.buildings = buildings;
        this.onInterrupt = onInterrupt;
    }

    /** Reads up to the first radio, which tells what medium there is, and returns its time. */
    long awaitStart() {
        while (true) {
            Command command = wire.command();
            if (command == Command.BUILDINGS) {
                StudyScene.readBuildings(wire, buildings);
                continue;
            }
            long time = wire.wide();
            if (command == Command.GRANT) {
                answers.done(0, Time.NEVER);
                continue;
            }
            if (command == Command.ENTER) {
                enter();
                rangeMeters = radios.medium().rangeMeters();
            } else {
                waiting = command;
            }
            return time;
        }
    }

    boolean peerAwaitsEnd() {
        return peerAwaitsEnd;
    }

    /** The packets that were queued up to a window late, because they answered what another node had received. */
    long latePackets() {
        return latePackets;
    }

    TimeShares sharesOf(ExecutionResult outcome, RunResult result) {
        DistanceTally inRange = result.sums().inRange();
        return new TimeShares(
                Math.max(0, outcome.startupSeconds() - secondsWaitedAtStart),
                Math.max(0, outcome.loopSeconds() - (wire.waitedSeconds() - secondsWaitedAtStart)),
                wire.waitedSeconds(),
                IntStream.range(0, inRange.bins()).mapToLong(inRange::countIn).sum());
    }

    @Override
    public void begin(Run run) {
        secondsWaitedAtStart = wire.waitedSeconds();
    }

    @Override
    public void advance(Run run) {
        Command command = waiting == null ? wire.command() : waiting;
        if (command == Command.BUILDINGS) {
            StudyScene.readBuildings(wire, buildings);
            return;
        }
        long time = waiting == null ? Math.min(wire.wide(), Time.NEVER) : run.now();
        if (command == Command.GRANT) {
            grant(run, time);
            return;
        }
        answers.peerIsAt(time);
        run.advanceTo(time);
        switch (command) {
            case ENTER -> enter();
            case SCENE -> publish(run);
            case SEND -> send(proxy(), time, run.now());
            case TUNE ->
                proxy().nic().setServiceChannel(Channel.of(wire.integer()).orElseThrow());
            case LISTEN -> proxy().setAudience(wire.audience());
            case ACKNOWLEDGE_WITH -> proxy().nic().mac().acknowledgeWith(Dbm.ofMilliwatts(wire.real()), bitrate());
            case ASK_IF_SENDING -> tellIfSending(run, time);
            case LEAVE -> leave(run);
            case END -> end(run);
            default -> throw new IllegalStateException(command.name());
        }
    }

    private void grant(Run run, long limit) {
        long quiet = silence.from(run.now());
        while (quiet < limit && !answers.isUrgent()) {
            run.advanceTo(Math.min(limit, quiet - quiet % WINDOW + WINDOW));
            quiet = silence.from(run.now());
        }
        answers.done(run.now(), quiet);
    }

    private void enter() {
        String name = wire.text();
        EvaluatedRadios.RadioPlan plan = radios.add(name, wire.parameters());
        RadioProxy proxy = new RadioProxy(
                proxies.size(), plan.nic(), answers, silence, time -> scene.lastArrival(time, rangeMeters));
        proxies.add(proxy);
        entering.put(proxy, StudyPlan.nodeOf(name, plan, proxy));
    }

    private void publish(Run run) {
        scene = StudyScene.read(wire, run.now());
        entering.forEach((proxy, plan) -> proxy.connect(run.outsideNodes().add(plan)));
        entering.clear();
        Map<SimulatedNode, OutsideNodes.Place> places = new IdentityHashMap<>();
        scene.places().forEach((radio, place) -> places.put(proxy(radio).node(), place));
        buildings.attachTo(run.outsideNodes().publish(places, scene.bodies()));
    }

    private void send(RadioProxy proxy, long time, long now) {
        Packet packet = Packet.of(new RadioProxy.MessageHandle(wire.wide()), wire.integer());
        int destination = wire.integer();
        packet = packet.to(destination < Packet.BROADCAST ? NO_NODE : destination)
                .withUserPriority(wire.integer())
                .withServiceChannel(wire.flag())
                .withPower(Dbm.ofMilliwatts(wire.real()))
                .withBitrate(bitrate());
        latePackets += time < now && !proxy.isHeldBackSince(time) ? 1 : 0;
        proxy.send(packet, time);
    }

    private Bitrate bitrate() {
        return Bitrate.of(wire.integer()).orElseThrow();
    }

    private void tellIfSending(Run run, long time) {
        if (proxy().isSendingAt(time)) {
            answers.sending();
        }
        answers.done(run.now(), silence.from(run.now()));
    }

    private void leave(Run run) {
        RadioProxy proxy = Objects.requireNonNull(proxies.set(wire.integer(), null));
        proxy.leave();
        run.outsideNodes().remove(proxy.node());
        answers.done(run.now(), silence.from(run.now()));
    }

    private void end(Run run) {
        peerAwaitsEnd = true;
        if (wire.flag()) {
            run.outsideNodes().endRun();
        } else {
            onInterrupt.run();
        }
    }

    private RadioProxy proxy() {
        return proxy(wire.integer());
    }

    private RadioProxy proxy(int radio) {
        return Objects.requireNonNull(proxies.get(radio));
    }

    void summarise(JsonObject summary) {
        summary.with(
                "veins",
                new JsonObject()
                        .with("crossings", answers.crossings())
                        .with("latePackets", latePackets)
                        .with("studySeconds", Math.rint(wire.waitedSeconds() * 1e6) / 1e6));
    }
}
