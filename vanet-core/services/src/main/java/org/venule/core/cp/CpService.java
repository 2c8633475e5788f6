package org.venule.core.cp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.app.Parameters;
import org.venule.core.app.Sensor;
import org.venule.core.etsi.CongestionControl;
import org.venule.core.event.Timer;
import org.venule.core.radio.Reception;
import org.venule.core.stats.Statistics;

/**
 * The collective perception service of ETSI TS 103 324. Every T_GenCpmMin it reads the node's sensors and renews its
 * picture. Once T_GenCpm has passed, which congestion control lengthens up to T_GenCpmMax, that is a generation event.
 * Extend it for a {@link RedundancyRule} of your own, or to act on the picture.
 */
public class CpService implements Application {
    private final NewsQueue news = new NewsQueue();
    private @Nullable Running running;

    @Override
    public boolean usesSensors() {
        return true;
    }

    @Override
    public void start(Node node) {
        running = new Running(node, news, redundancyRule(node.parameters()));
    }

    /** It is asked once, at the start. */
    protected RedundancyRule redundancyRule(Parameters parameters) {
        return CpSettings.redundancyRule(parameters);
    }

    @Override
    public void onReception(Reception reception) {
        news.add(reception);
    }

    /** The latest news of each object that the node knows now, ascending by their numbers. Asking changes no result. */
    public final List<KnownObject> knownObjects() {
        return running == null ? List.of() : running.table.known();
    }

    /** The fields of the node's sensors at the last mobility step. Asking changes no result. */
    public final List<SensorInformation> sensorFields() {
        return running == null ? List.of() : running.tracker.fields();
    }

    @Override
    public void finish() {
        if (running != null) {
            Statistics statistics = running.node.statistics();
            statistics.scalar("generatedCPMs", running.sender.generatedCpms());
            statistics.scalar("includedObjects", running.sender.includedObjects());
            statistics.scalar("receivedCPMs", news.receivedCpms());
        }
    }

    private static final class Running {
        final Node node;
        final ObjectTracker tracker;
        final ObjectTable table;
        final CpmSender sender;
        private final CpSettings settings;
        private final RedundancyRule rule;
        private final CongestionControl gate;
        private final @Nullable PerceptionMeter meter;
        private final Timer timer;
        private long lastEvent;

        Running(Node node, NewsQueue news, RedundancyRule rule) {
            this.node = node;
            this.rule = rule;
            settings = CpSettings.of(node.parameters());
            List<Sensor> sensors = SensorKeys.read(node.parameters());
            tracker = new ObjectTracker(node, node.hasPosition() ? sensors : List.of(), settings);
            table = new ObjectTable(
                    node,
                    news,
                    settings.objectLifetime(),
                    rule == RedundancyRule.NONE ? 0 : settings.redundancyWindow());
            sender = new CpmSender(node, settings, tracker);
            gate = CongestionControl.start(node);
            meter = PerceptionMeter.of(node, settings);
            lastEvent = node.now() - settings.maxInterval();
            timer = node.timer(this::check);
            // The phase keeps vehicles that enter together from sending together.
            timer.scheduleAt(node.now() + node.random().nextLong(settings.minInterval()));
        }

        private void check() {
            long now = node.now();
            List<ObjectTrack> inSight = tracker.update(now);
            table.update(inSight);
            if (meter != null) {
                meter.sample(table, now);
            }
            long interval = Math.min(settings.maxInterval(), Math.max(settings.minInterval(), gate.interval()));
            if (now - lastEvent >= interval) {
                lastEvent = now;
                sender.generate(tracker.due(interval, this::isRedundant), inSight.size());
            }
            timer.scheduleAt(now + settings.minInterval());
        }

        private boolean isRedundant(PerceivedObject object) {
            return rule != RedundancyRule.NONE && rule.omits(object, table.heardOf(object.trueObject()), node);
        }
    }
}
