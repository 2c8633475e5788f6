package org.venule.core.measures;

/** One NIC's part in the measures by distance and by place. */
final class DistanceMeters {
    private final NicMeasures measures;
    final SenderMeter sender;
    final PairMeter pairs;
    final PlaceMeter place;
    private final int address;
    private final long birth;
    private boolean hasStepped;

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

    void stepped() {
        Census made = measures.lastStep().census;
        int index = made.indexOf(address);
        sender.stepped(made, index);
        if (!hasStepped) {
            hasStepped = true;
            pairs.beginAt(measures.lastStep());
        }
        place.stepped(made.time, made.cells[index]);
    }
}
