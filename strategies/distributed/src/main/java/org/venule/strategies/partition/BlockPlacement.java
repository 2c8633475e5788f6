package org.venule.strategies.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.venule.core.event.Unit;
import org.venule.core.kernel.SequentialKernel;
import org.venule.core.units.Time;

/** Learns the units and links of a model without keeping any of its state, and divides it into blocks. */
final class BlockPlacement extends LocalModel {
    /** A cut may move by a block's size over this, to where it leaves more lookahead. */
    private static final int SLACK_DIVISOR = 4;

    private record LinkSpan(int low, int high, long delay) {}

    private final List<LinkSpan> links = new ArrayList<>();

    BlockPlacement() {
        super(new SequentialKernel(), unit -> 0, NO_PROCESS, 1);
    }

    @Override
    public void link(Unit from, Unit to, long delay) {
        links.add(new LinkSpan(Math.min(from.id(), to.id()), Math.max(from.id(), to.id()), delay));
    }

    Placement blocks(int processes) {
        int count = units.size();
        long[] lookaheads = lookaheadOfCutBefore();
        int[] processOf = new int[count];
        for (int process = 1; process < processes; process++) {
            int even = (int) ((long) process * count / processes);
            int cut = even;
            for (int shift = 1; shift <= count / processes / SLACK_DIVISOR; shift++) {
                cut = lookaheads[even - shift] > lookaheads[cut] ? even - shift : cut;
                cut = lookaheads[even + shift] > lookaheads[cut] ? even + shift : cut;
            }
            Arrays.fill(processOf, cut, count, process);
        }
        return unit -> processOf[unit];
    }

    /** For each id, the least delay of the links between the units before it and the rest. */
    private long[] lookaheadOfCutBefore() {
        links.sort(Comparator.comparingInt(LinkSpan::low));
        PriorityQueue<LinkSpan> begun = new PriorityQueue<>(Comparator.comparingLong(LinkSpan::delay));
        long[] lookaheads = new long[units.size()];
        for (int cut = 0, next = 0; cut < lookaheads.length; cut++) {
            while (next < links.size() && links.get(next).low() < cut) {
                begun.add(links.get(next++));
            }
            while (!begun.isEmpty() && begun.element().high() < cut) {
                begun.remove();
            }
            lookaheads[cut] = begun.isEmpty() ? Time.NEVER : begun.element().delay();
        }
        return lookaheads;
    }
}
