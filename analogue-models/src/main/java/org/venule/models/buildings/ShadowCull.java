package org.venule.models.buildings;

import org.venule.phy.propagation.Links;

/**
 * Proves for most links of a frame at once that too many buildings stand in their way, without following any of them.
 * Each receiver says how many screens would cut it off; the octants are swept; each receiver looks up its count. One
 * thread owns an instance.
 */
final class ShadowCull {
    private final Skyline skyline;
    private final double screensPerDb;
    private final OctantSweep[] octants;
    private int[] tickets = new int[0];
    private byte[] linkOctants = new byte[0];
    private int greatestTicket;
    /** Bit n is set if some receiver needs n screens. */
    private int needs;

    ShadowCull(Skyline skyline) {
        this.skyline = skyline;
        screensPerDb = 1 / skyline.dbPerScreen();
        octants = skyline.octants().stream().map(OctantSweep::new).toArray(OctantSweep[]::new);
    }

    void cull(Links links) {
        double senderX = links.senderX();
        double senderY = links.senderY();
        if (!skyline.canCull(senderX, senderY)) {
            return;
        }
        if (tickets.length < links.size()) {
            tickets = new int[2 * links.size()];
            linkOctants = new byte[tickets.length];
        }
        for (OctantSweep octant : octants) {
            octant.startAt(senderX, senderY);
        }
        awaitReceivers(links, senderX, senderY);
        int mostScreens = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(needs & ~(1 << OctantSweep.TOO_MANY));
        for (OctantSweep octant : octants) {
            octant.sweep(mostScreens, greatestTicket);
        }
        dropCutOff(links.headroom(), links.size());
    }

    private void awaitReceivers(Links links, double senderX, double senderY) {
        double[] x = links.x();
        double[] y = links.y();
        double[] headroom = links.headroom();
        int greatest = 0;
        int allNeeds = 0;
        for (int link = 0; link < links.size(); link++) {
            double east = x[link] - senderX;
            double north = y[link] - senderY;
            // Half the sum and half the gap give the greater and the lesser of the two without a branch.
            double sum = Math.abs(east) + Math.abs(north);
            double gap = Math.abs(Math.abs(east) - Math.abs(north));
            int need = screensNeeded(headroom[link]);
            int octant = Octant.numberOf(east, north);
            int ticket = octants[octant].await(0.5 * (sum + gap), 0.5 * (sum - gap), need);
            linkOctants[link] = (byte) octant;
            tickets[link] = ticket;
            greatest = Math.max(greatest, ticket);
            allNeeds |= 1 << need;
        }
        greatestTicket = greatest;
        needs = allNeeds;
    }

    private int screensNeeded(double headroom) {
        return Math.max(0, Math.min(OctantSweep.TOO_MANY, (int) (Headroom.atMostDb(headroom) * screensPerDb + 1)));
    }

    private void dropCutOff(double[] headroom, int size) {
        for (int link = 0; link < size; link++) {
            long keep = octants[linkOctants[link]].isCutOff(tickets[link]) - 1;
            headroom[link] = Double.longBitsToDouble(Double.doubleToRawLongBits(headroom[link]) & keep);
        }
    }
}
