package org.venule.scenarios.config.nics;

import static org.venule.scenarios.config.nics.PoolKeys.choiceOf;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.venule.core.units.Decibels;
import org.venule.core.units.Time;
import org.venule.phy.coding.ErrorCurve;
import org.venule.phy.coding.LogisticCurve;
import org.venule.phy.medium.NicType;
import org.venule.phy.sidelink.SidelinkNic;
import org.venule.phy.sidelink.SidelinkSettings;
import org.venule.phy.sidelink.pool.Allocations;
import org.venule.phy.sidelink.pool.Generation;
import org.venule.phy.sidelink.pool.ResourcePool;
import org.venule.phy.sidelink.scheduling.ControlInformation;
import org.venule.phy.sidelink.scheduling.OccupancyLimits;
import org.venule.phy.sidelink.scheduling.SchedulingSettings;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.config.keys.Numbers;
import org.venule.scenarios.config.keys.Warnings;
import org.venule.scenarios.language.ini.Setting;

/** Reads the keys of the NIC of LTE-V2X or NR-V2X, for the nodes of one vector. */
final class SidelinkKeys {
    private static final int THRESHOLDS = ControlInformation.PRIORITIES * ControlInformation.PRIORITIES;
    private static final int LTE_LEAST_T2 = 20;
    private static final int USUAL_T2_MILLISECONDS = 100;
    private static final int NUMBERS_OF_A_STEP = 4;

    private record Grid(ResourcePool pool, int mcs, boolean leaks) {}

    private final KeyValues values;
    private final Warnings warnings;
    private final Generation generation;
    private final boolean isLte;
    private final String module;
    /** Nodes that differ in other keys still share these. */
    private final Map<Grid, Allocations> grids = new ConcurrentHashMap<>();

    private final Map<List<Object>, ErrorCurve> curves = new ConcurrentHashMap<>();

    private SidelinkKeys(KeyValues values, Warnings warnings, Generation generation) {
        this.values = values;
        this.warnings = warnings;
        this.generation = generation;
        isLte = generation == Generation.LTE;
        module = SidelinkNic.moduleOf(generation) + ".";
    }

    /** The NIC of each node of a vector, by index. */
    static IntFunction<NicType> read(KeyValues values, Warnings warnings, Generation generation) {
        SidelinkKeys keys = new SidelinkKeys(values, warnings, generation);
        return values.sharedIfSame(keys.module, index -> keys.new OfNode(index).settings());
    }

    private final class OfNode {
        private final int index;

        OfNode(int index) {
            this.index = index;
        }

        private Setting get(String name) {
            return values.get(module + name, index);
        }

        NicType settings() {
            PoolKeys poolKeys = new PoolKeys(generation, name -> values.find(module + name, index));
            Allocations allocations = grids.computeIfAbsent(
                    new Grid(
                            poolKeys.pool(),
                            poolKeys.mcs(),
                            get("inBandEmission").bool()),
                    grid -> new Allocations(grid.pool(), grid.mcs(), grid.leaks()));
            return new SidelinkSettings(
                    scheduling(allocations.of(0, 1).pool()),
                    allocations,
                    limits(get("congestionControl")),
                    get("txPower").in("mW"),
                    get("recordDeliveries").bool(),
                    curve("errorCurve", "errorTable"),
                    receiving(),
                    bits -> poolKeys.tooLarge(bits, nodesModule()),
                    this::warnOfFrequentPackets);
        }

        private String nodesModule() {
            return values.vectorName().replace('#', '*') + "." + module;
        }

        private void warnOfFrequentPackets() {
            Setting period = get("reservationPeriod");
            warnings.add(
                    period.isDefault() ? "*." + nodesModule() + "reservationPeriod" : period.where(),
                    "packets come more often than the reservationPeriod of " + textOf(period.time())
                            + ". Those in between get resources that nobody has reserved, and collide more often."
                            + " Set the period to the packets' interval.");
        }

        private SchedulingSettings scheduling(ResourcePool pool) {
            Setting period = get("reservationPeriod");
            int periodMs = !isLte && period.time() == 0 ? 0 : allowedPeriod(period, period.in("ms"));
            int t1 = get("t1").integer(1, SchedulingSettings.processingSlots(pool));
            return new SchedulingSettings(
                    pool,
                    pool.slotsIn(periodMs),
                    allowedPeriods(periodMs).stream().map(pool::slotsIn).toList(),
                    t1,
                    t2(pool, periodMs, t1),
                    pool.slotsIn(isLte ? 1000 : choiceOf(get("sensingWindow"), "ms", List.of(100, 1100))),
                    thresholdsMw(get("rsrpThreshold")),
                    isLte ? 20 : choiceOf(get("candidatePercent"), "", List.of(20, 35, 50)),
                    get("keepProbability").number(),
                    get("reselectAfter").integer(0, Integer.MAX_VALUE),
                    get("transmissions").integer(1, generation.mostTransmissions()),
                    !isLte && get("reevaluation").bool());
        }

        private int allowedPeriod(Setting origin, double milliseconds) {
            long whole = Math.round(milliseconds);
            if (Math.abs(milliseconds - whole) > 1e-9 || !generation.allowsPeriod(whole)) {
                throw origin.refuse(
                        generation + " cannot reserve with this period",
                        isLte
                                ? "Choose 20ms, 50ms, or 100ms to 1000ms in steps of 100ms."
                                : "Choose 1ms to 99ms, 100ms to 1000ms in steps of 100ms, or 0ms for no reservations.");
            }
            return (int) whole;
        }

        private SortedSet<Integer> allowedPeriods(int ownMs) {
            Setting others = get("otherPeriods");
            SortedSet<Integer> periods = new TreeSet<>(ownMs == 0 ? List.of() : List.of(ownMs));
            for (double period : Numbers.parse(others.text().replace("ms", " "), others.entry())) {
                periods.add(allowedPeriod(others, period));
            }
            return periods;
        }

        private int t2(ResourcePool pool, int periodMs, int t1) {
            int least = isLte ? LTE_LEAST_T2 : t1;
            int most =
                    pool.slotsIn(isLte ? Math.min(periodMs, USUAL_T2_MILLISECONDS) : periodMs == 0 ? 1000 : periodMs);
            if (least > most) {
                throw get("t1").refuse("this lies beyond the period", "Give " + most + " slots at most.");
            }
            Setting budget = values.find(module + "t2", index).orElse(null);
            if (budget == null) {
                return Math.min(most, pool.slotsIn(USUAL_T2_MILLISECONDS));
            }
            long slots = pool.slotAt(budget.time());
            if (slots < least || slots > most) {
                throw budget.refuse(
                        "the selection window cannot end there",
                        "Give " + textOf(pool.startOf(least)) + " to " + textOf(pool.startOf(most))
                                + ". It may not exceed the period.");
            }
            return (int) slots;
        }

        private SidelinkSettings.Receiving receiving() {
            double minPowerMw = get("minPowerLevel").in("mW");
            double noiseMw = get("noiseFloor").in("mW");
            ErrorCurve control = curve("controlErrorCurve", "controlErrorTable");
            return new SidelinkSettings.Receiving(
                    minPowerMw,
                    noiseMw,
                    Keys80211p.floorMw(get("interferenceFloor"), noiseMw, minPowerMw),
                    get("busyThreshold").in("mW"),
                    control == null ? LogisticCurve.CONTROL : control,
                    get("combining").bool());
        }

        private @Nullable ErrorCurve curve(String fileKey, String tableKey) {
            Setting file = get(fileKey);
            Setting table = get(tableKey);
            if (!file.text().isEmpty()) {
                return curves.computeIfAbsent(
                        List.of(file.file(), table.text()), absent -> ErrorCurveFile.read(file, table));
            } else if (!table.text().isEmpty()) {
                throw table.refuse("there is no file to take this table from", "Name it in " + fileKey + ".");
            }
            return null;
        }
    }

    private static String textOf(long time) {
        return BigDecimal.valueOf(time)
                        .divide(BigDecimal.valueOf(Time.MILLISECOND))
                        .toPlainString() + "ms";
    }

    private static List<Double> thresholdsMw(Setting thresholds) {
        if (!thresholds.isText()) {
            return Collections.nCopies(THRESHOLDS, Decibels.toFactor(thresholds.in("dBm", -200, 100)));
        }
        double[] dbm = Numbers.parse(thresholds.text(), thresholds.entry());
        if (dbm.length != THRESHOLDS || Arrays.stream(dbm).anyMatch(each -> each < -200 || each > 100)) {
            throw thresholds.refuse(
                    "these are not " + THRESHOLDS + " thresholds",
                    "Give one power such as -110dBm, or a number from -200 to 100 for each pair of priorities.");
        }
        return Arrays.stream(dbm).mapToObj(Decibels::toFactor).toList();
    }

    private static OccupancyLimits limits(Setting control) {
        String text = control.text().strip();
        if (text.equals("off") || text.equals("etsi")) {
            return text.equals("off") ? OccupancyLimits.NONE : OccupancyLimits.ETSI;
        }
        List<OccupancyLimits.Step> steps = new ArrayList<>();
        for (String step : text.split(";")) {
            double[] shares = step.matches("[\\d.\\s]+") ? Numbers.parse(step, control.entry()) : new double[0];
            if (shares.length != NUMBERS_OF_A_STEP
                    || Arrays.stream(shares).anyMatch(share -> share > 1)
                    || steps.stream().anyMatch(earlier -> earlier.aboveBusyRatio() >= shares[0])) {
                throw control.refuse(
                        "this is no congestion control",
                        "Write \"off\", \"etsi\", or steps such as \"0.3 1 0.03 0.02; 0.65 0.02 0.006 0.004\":"
                                + " ascending busy ratios, each with the limits for high, medium and low priority.");
            }
            steps.add(new OccupancyLimits.Step(shares[0], shares[1], shares[2], shares[3]));
        }
        return new OccupancyLimits(List.copyOf(steps));
    }
}
