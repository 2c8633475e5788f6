package org.venule.core.cp;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Detection;
import org.venule.core.app.DistanceMeasure;
import org.venule.core.app.Node;
import org.venule.core.app.Node.Position;
import org.venule.core.app.Sensor;
import org.venule.core.parameters.Checked;
import org.venule.core.units.Time;

/** Holds a node's picture against all objects around it, for the measures by distance. Weights are seconds. */
final class PerceptionMeter {
    private static final List<String> NAMES = List.of(
            "object_awareness",
            "sensor_and_cam_awareness",
            "sensor_awareness",
            "object_age_mean_s",
            "object_redundancy_hz");

    // The sums of a bin, in the order of the names, and then the number of its objects.
    private static final int KNOWN = 0;
    private static final int KNOWN_WITHOUT_CPMS = 1;
    private static final int SENSED = 2;
    private static final int AGE = 3;
    private static final int REPORTS = 4;
    private static final int OBJECTS = 5;
    private static final int FIELDS = 6;

    private final List<DistanceMeasure> measures;
    private final Sensor.Mounted truth;
    private final double rangeMeters;
    private final CpSettings settings;
    private final double[] sums;

    private PerceptionMeter(Node node, List<DistanceMeasure> measures, double rangeMeters, CpSettings settings) {
        this.measures = measures;
        this.rangeMeters = rangeMeters;
        this.settings = settings;
        truth = node.mount(Sensor.of(rangeMeters, 2 * Math.PI).unoccluded());
        sums = new double[FIELDS * (int) Math.ceil(rangeMeters / DistanceMeasure.BIN_METERS)];
    }

    /** Null if the run takes no measures, or the node is nowhere. */
    static @Nullable PerceptionMeter of(Node node, CpSettings settings) {
        double range = Checked.positive(node.parameters(), "perceptionRange", "m", 300);
        List<DistanceMeasure> measures =
                NAMES.stream().flatMap(name -> node.measure(name).stream()).toList();
        return measures.isEmpty() || !node.hasPosition() ? null : new PerceptionMeter(node, measures, range, settings);
    }

    /** Takes the sample that stands for the last {@link CpSettings#minInterval}. */
    void sample(ObjectTable table, long now) {
        Arrays.fill(sums, 0);
        List<Detection> objects = truth.detections();
        Position own = truth.position();
        for (Detection object : objects) {
            double meters = own.distanceTo(object.position());
            if (meters < rangeMeters) {
                int at = FIELDS * (int) (meters / DistanceMeasure.BIN_METERS);
                sums[at + OBJECTS]++;
                ObjectTable.Entry entry = table.find(object.object());
                if (entry != null) {
                    sums[at + REPORTS] += table.reportsOf(entry);
                    count(entry, at, now);
                }
            }
        }
        table.endRound();
        for (int at = 0; at < sums.length; at += FIELDS) {
            if (sums[at + OBJECTS] > 0) {
                handOn(at);
            }
        }
    }

    private void count(ObjectTable.Entry entry, int at, long now) {
        long oldest = now - settings.objectLifetime();
        if (entry.newest >= oldest) {
            sums[at + KNOWN]++;
            sums[at + KNOWN_WITHOUT_CPMS] += Math.max(entry.sensed, entry.announcedByCam) >= oldest ? 1 : 0;
            sums[at + SENSED] += entry.sensed >= oldest ? 1 : 0;
            sums[at + AGE] += Time.toSeconds(now - entry.newest);
        }
    }

    private void handOn(int at) {
        double meters = at / FIELDS * DistanceMeasure.BIN_METERS;
        double seconds = Time.toSeconds(settings.minInterval());
        for (int field = 0; field < OBJECTS; field++) {
            measures.get(field)
                    .add(
                            meters,
                            field == REPORTS ? sums[at + field] : sums[at + field] * seconds,
                            sums[at + (field == AGE ? KNOWN : OBJECTS)] * seconds);
        }
    }
}
