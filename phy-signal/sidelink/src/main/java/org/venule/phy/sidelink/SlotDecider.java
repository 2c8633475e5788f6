package org.venule.phy.sidelink;

import static org.venule.phy.sidelink.SidelinkTable.BLOCK_NOISE;
import static org.venule.phy.sidelink.SidelinkTable.HAS_FOREIGN_ENERGY;
import static org.venule.phy.sidelink.SidelinkTable.SENDING_SLOT;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.venule.core.random.RandomStream;
import org.venule.phy.coding.ErrorCurve;
import org.venule.phy.propagation.Emission;
import org.venule.phy.sidelink.pool.Allocation;

/**
 * Decodes the copies of a frame at their end, each against all the others of its slot at its radio. The control
 * information and the data each have a SINR and a draw. For one thread.
 *
 * <p>Verdicts are as good as random, and a branch on one would have to wait for a chain of divisions. So the copies
 * are first all {@link #measure measured} and then all {@link #judge judged}, in loops that do without such branches.
 */
final class SlotDecider {
    // The ratios of a copy, with and without interference.
    private static final int CONTROL_SINR = 0;
    private static final int CONTROL_SNR = 1;
    private static final int DATA_SINR = 2;
    private static final int DATA_SNR = 3;
    private static final int RATIOS = 4;

    private final SidelinkTable table;
    private final Overlaps overlaps;

    // For each copy of the frame at hand: its ratios, and its place in its radio's log.
    private double[] ratios = {};
    private int[] places = {};

    SlotDecider(SidelinkTable table) {
        this.table = table;
        overlaps = new Overlaps(table.catalogue());
    }

    /**
     * Finds the ratios of a frame's copies at the first {@code count} radios, in the last slot of their logs. The copy
     * itself is skipped and not subtracted, which would leave rounding errors above the noise.
     */
    void measure(SidelinkFrame frame, int[] radios, int count) {
        ratios = DoubleArrays.grow(ratios, RATIOS * count);
        places = IntArrays.grow(places, count);
        double[] shares = overlaps.with(frame.allocation);
        Allocation.Blocks control = frame.allocation.control();
        Allocation.Blocks data = frame.allocation.data();
        int sender = frame.transmission().sender();
        for (int i = 0; i < count; i++) {
            int radio = radios[i];
            double againstControlMw = foreignMw(radio, frame.slot, control);
            double againstDataMw = foreignMw(radio, frame.slot, data);
            long[] log = table.log(radio);
            int place = 0;
            for (int other = CopyLog.firstOfLastSlot(log); other < CopyLog.size(log); other++) {
                // All ones for the copy itself, whose allocation this turns into none.
                int isWanted = (CopyLog.senderOf(log, other) ^ sender) - 1 >> 31;
                place |= other & isWanted;
                int allocation = CopyLog.allocationOf(log, other) & ~isWanted;
                againstControlMw += CopyLog.powerMwOf(log, other) * Overlaps.inControl(shares, allocation);
                againstDataMw += CopyLog.powerMwOf(log, other) * Overlaps.inData(shares, allocation);
            }
            places[i] = place;
            double controlMw = CopyLog.powerMwOf(log, place) * frame.allocation.controlShare();
            double dataMw = CopyLog.powerMwOf(log, place) * frame.allocation.dataShare();
            double controlNoiseMw = table.getDouble(radio, BLOCK_NOISE) * control.count();
            double dataNoiseMw = table.getDouble(radio, BLOCK_NOISE) * data.count();
            ratios[RATIOS * i + CONTROL_SINR] = controlMw / (controlNoiseMw + againstControlMw);
            ratios[RATIOS * i + CONTROL_SNR] = controlMw / controlNoiseMw;
            ratios[RATIOS * i + DATA_SINR] = dataMw / (dataNoiseMw + againstDataMw);
            ratios[RATIOS * i + DATA_SNR] = dataMw / dataNoiseMw;
        }
    }

    private double foreignMw(int radio, long slot, Allocation.Blocks blocks) {
        return table.hasFlag(radio, HAS_FOREIGN_ENERGY)
                ? table.receiver(radio).sensor().foreign().powerMw(slot, blocks.from(), blocks.to())
                : 0;
    }

    /** Adds what earlier transmissions of the packet have left to the ratios of a copy's data. */
    void combine(int index, RepeatedPackets.Attempt earlier) {
        ratios[RATIOS * index + DATA_SINR] += earlier.sinr();
        ratios[RATIOS * index + DATA_SNR] += earlier.snr();
    }

    /** Draws the {@link Verdict}s of the measured copies. Control information that is decoded goes into the logs. */
    void judge(SidelinkFrame frame, int[] copies, int[] radios, int count, int[] verdicts) {
        Emission emission = frame.group().emission();
        int[] units = frame.receivers();
        for (int i = 0; i < count; i++) {
            if (table.get(radios[i], SENDING_SLOT) == frame.slot) {
                verdicts[i] = Verdict.SENDING;
                continue;
            }
            RandomStream draws = emission.draws(units[copies[i]], Emission.DECIDER_DRAWS);
            double controlDraw = draws.nextDouble();
            double dataDraw = draws.nextDouble();
            ErrorCurve controlCurve = table.controlCurve(radios[i]);
            int losesControl = loses(controlDraw, controlCurve.errorRate(ratios[RATIOS * i + CONTROL_SINR]));
            int losesControlAlone = loses(controlDraw, controlCurve.errorRate(ratios[RATIOS * i + CONTROL_SNR]));
            int losesData = loses(dataDraw, frame.dataCurve.errorRate(dataSinr(i)));
            int losesDataAlone = loses(dataDraw, frame.dataCurve.errorRate(dataSnr(i)));
            CopyLog.setControl(table.log(radios[i]), places[i], frame.controlBits * (1 - losesControl));
            verdicts[i] = Verdict.of(losesControl, losesData, losesControl & losesControlAlone | losesDataAlone);
        }
    }

    double dataSinr(int index) {
        return ratios[RATIOS * index + DATA_SINR];
    }

    double dataSnr(int index) {
        return ratios[RATIOS * index + DATA_SNR];
    }

    /** 1 if the draw is less than the error rate, and else 0. */
    private static int loses(double draw, double errorRate) {
        return (int) (Double.doubleToLongBits(draw - errorRate) >>> 63);
    }
}
