package org.venule.core.measures;

import org.jspecify.annotations.Nullable;

/** One NIC's part in the measures by distance and by place. */
final class DistanceMeters {
    /** A packet that has been here before, or that the measures do not follow. */
    static final int IGNORED = Census.NONE - 1;

    final NicMeasures measures;
    final SenderMeter sender;
    final PairMeter pairs;
    final PlaceMeter place;
    private final int address;
    private final long birth;
    private @Nullable Census census;
    private int index;

    DistanceMeters(NicMeasures measures, LastHeard lastHeard, int address, long birth, long warmUpEnd) {
        this.measures = measures;
        this.address = address;
        this.birth = birth;
        sender = new SenderMeter(measures);
        pairs = new PairMeter(measures, lastHeard, address, birth, warmUpEnd);
        place = new PlaceMeter(measures, warmUpEnd);
    }

    void enrol(AntennaPlace antenna) {
        measures.enrol(address, birth, antenna);
    }

    int prefetch() {
        return index;
    }

    void stepped() {
        Census made = measures.census();
        census = made;
        index = made.indexOf(address);
        sender.stepped(made, index);
        pairs.stepped(made);
        place.stepped(made.time, made.cells[index]);
    }

    /**
     * Counts a packet that reaches the applications. Returns its bin, {@link Census#NONE} if it counts in none but is
     * news of its origin, or {@link #IGNORED}.
     */
    int countArrival(Stamp stamp, long time) {
        Census at = stamp.census;
        if (at == null || stamp.measures != measures || stamp.origin() == address) {
            return IGNORED;
        }
        int own = at == census ? index : at.indexOf(address);
        if (!stamp.arriveAt(own, address)) {
            return IGNORED;
        }
        boolean counts = stamp.isCounted && (stamp.original.isBroadcast() || stamp.original.destination() == address);
        int bin = counts ? at.binBetween(stamp.index, own, stamp.secondsAfterStep) : Census.NONE;
        if (bin == Census.NONE) {
            return bin;
        }
        Tallies tallies = measures.tallies();
        if (bin < measures.binsOfCell) {
            tallies.addToCell(at.cells[stamp.index], Tallies.RECEIVED, 1);
        }
        if (at.senderWeights[stamp.index] == 0) {
            return Census.NONE;
        }
        long latency = PairMeter.nanosOf(time) - PairMeter.nanosOf(stamp.time());
        tallies.of(NicMeasures.ALL, bin).latencies.add(latency);
        if (stamp.kind != NicMeasures.ALL) {
            tallies.of(stamp.kind, bin).latencies.add(latency);
        }
        return bin;
    }
}
