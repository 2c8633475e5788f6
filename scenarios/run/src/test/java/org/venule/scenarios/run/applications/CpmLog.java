package org.venule.scenarios.run.applications;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.venule.core.cp.CpService;
import org.venule.core.cp.Cpm;
import org.venule.core.cp.KnownObject;
import org.venule.core.cp.PerceivedObject;
import org.venule.core.cp.SensorInformation;
import org.venule.core.mobility.Traffic;
import org.venule.core.node.SimulatedNode;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Transmission;
import org.venule.core.stats.ResultSink;
import org.venule.core.units.Time;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.medium.FateListener;
import org.venule.phy.medium.FateStream;
import org.venule.phy.propagation.Snapshot;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.assembly.RunObserver;
import org.venule.scenarios.run.assembly.RunResult;

/** Keeps the CPMs that go on air. If it pries, it reads the first node's picture at each step. */
final class CpmLog implements RunObserver {
    final Queue<Packet> packets = new ConcurrentLinkedQueue<>();
    List<KnownObject> picture = List.of();
    List<SensorInformation> fields = List.of();
    final RunResult result;
    private final boolean pries;
    private CpService first;

    CpmLog(ScenarioRequest request, String kernel, int threads, boolean pries) {
        this.pries = pries;
        Computation computation = Computation.checked("auto", kernel, threads);
        try (Run run = Run.open(Scenario.load(request).plan(), computation, ResultSink.NONE, List.of(this))) {
            run.advanceTo(Time.NEVER);
            result = run.finish();
        }
    }

    @Override
    public void starting(SimulatedNode node, FateStream fates) {
        if (node.name().equals("node[0]")) {
            first = node.application(CpService.class).orElse(null);
        }
        fates.subscribe(new FateListener() {
            @Override
            public void sent(String nic, Transmission transmission, @Nullable AirFrame onAir) {
                packets.add(transmission.packet());
            }
        });
    }

    @Override
    public void stepped(Traffic traffic, Snapshot snapshot) {
        if (pries && first != null) {
            picture = first.knownObjects();
            fields = first.sensorFields();
        }
    }

    List<Cpm> cpms() {
        return packets.stream()
                .map(Packet::message)
                .filter(Cpm.class::isInstance)
                .map(Cpm.class::cast)
                .distinct()
                .toList();
    }

    /** The milliseconds between the CPMs that have such an object. */
    List<Long> gaps(Predicate<PerceivedObject> which) {
        List<Cpm> with = cpms().stream()
                .filter(cpm -> cpm.objects().stream().anyMatch(which))
                .toList();
        return IntStream.range(1, with.size())
                .mapToObj(i -> (with.get(i).referenceTime() - with.get(i - 1).referenceTime()) / Time.MILLISECOND)
                .toList();
    }

    long inclusions(double y) {
        return cpms().stream()
                .flatMap(cpm -> cpm.objects().stream())
                .filter(at(y))
                .count();
    }

    double measure(int meters, String name) {
        return result.measures().get("Nic80211p").byDistance().stream()
                .filter(row ->
                        row.startMeters() == meters && row.value().measure().equals(name))
                .findAny()
                .orElseThrow()
                .value()
                .value();
    }

    /** The objects about so far north. */
    static Predicate<PerceivedObject> at(double y) {
        return object -> Math.abs(object.position().y() - y) < 3;
    }
}
