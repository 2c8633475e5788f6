package org.venule.phy.cellular.mac;

import java.util.Objects;
import org.venule.core.nic.Loss;
import org.venule.core.nic.Nic;
import org.venule.phy.cellular.air.Burst;
import org.venule.phy.cellular.air.Grant;
import org.venule.phy.cellular.air.RadioConnection;
import org.venule.phy.cellular.air.SlotOnAir;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.channel.TerminalLinks;
import org.venule.phy.cellular.frame.LinkDirection;
import org.venule.phy.cellular.packets.CopyStep;
import org.venule.phy.cellular.packets.TransportBlock;
import org.venule.phy.medium.Fate;

/** A cell's uplink. It knows of a terminal's data only by its requests, and by the reports in its blocks. */
final class UplinkScheduler extends CellScheduler<UplinkScheduler.UplinkBearer> {
    /** The weight of each block in the interference that the cell expects. */
    private static final double INTERFERENCE_WEIGHT = 0.05;

    private double meanInterferenceMw;

    final class UplinkBearer extends Bearer {
        private double signalMw;
        private double blocksAtFullPower = 1;
        private boolean hasRequested;
        private int priority;

        // What had been granted with the block of the newest report, and what that reported.
        private long grantedAtReport;
        private long reportedBits;

        UplinkBearer(RadioConnection connection) {
            super(
                    UplinkScheduler.this.radio,
                    connection,
                    newAdaptation(UplinkScheduler.this.radio.formats(LinkDirection.UP), connection.fixedMcs()));
        }

        @Override
        void moveTo(TerminalLinks links) {
            double blockPowerMw = radio.uplinkBlockPowerMw(connection, links);
            signalMw = blockPowerMw * links.gain(cell.index());
            blocksAtFullPower = connection.powerMw() / blockPowerMw;
        }

        @Override
        void estimateChannel() {
            adaptation.expect(signalMw / (radio.noiseMw(LinkDirection.UP) + meanInterferenceMw), blocksAtFullPower);
        }

        @Override
        public int priority() {
            return priority;
        }

        @Override
        public long queuedBits() {
            return Math.max(
                    grantedAtReport + reportedBits - grantedBits, hasRequested ? radio.settings.requestBits() : 0);
        }
    }

    UplinkScheduler(RadioInterface radio, SiteContext site, Cell cell) {
        super(radio, site, cell, LinkDirection.UP);
    }

    void connect(RadioConnection connection) {
        bearers.put(connection.terminal(), new UplinkBearer(connection));
    }

    void request(UuMessages.SchedulingRequest request) {
        UplinkBearer bearer = bearerOf(request.connection());
        if (bearer != null) {
            bearer.hasRequested = true;
            bearer.priority = request.priority();
            if (configured.isOn() && request.packetBits() > 0) {
                placeConfiguredGrant(bearer, request.packetTime(), request.packetBits());
            }
            attend(bearer);
        }
    }

    @Override
    void issue(UplinkBearer bearer, Grant grant) {
        bearer.hasRequested &= grant.harq() != null;
        unit.send(
                bearer.terminal(),
                timing.buildTime(LinkDirection.UP, grant.slot()) - unit.now(),
                new UuMessages.UplinkGrant(grant, bearer.occasion, bearer.reservedBits));
    }

    void receive(Burst burst, SlotOnAir slot) {
        Grant grant = burst.grant();
        UplinkBearer bearer = bearerOf(grant.connection());
        int newCopies = grant.harq() == null ? burst.block().copiesEnding() : 0;
        site.ledger().takeOver(newCopies);
        if (bearer == null) {
            for (TransportBlock.Part part : burst.block().parts()) {
                if (part.isLast() && grant.harq() == null) {
                    site.loseUp(part.packet().journey(), grant.connection().terminal());
                }
            }
            return;
        }
        if (grant.harq() == null) {
            bearer.reassembly.expect(burst.block());
            bearer.lastUsedSlot = grant.slot();
        }
        double interferenceMw = slot.interferenceMwOf(grant);
        meanInterferenceMw += INTERFERENCE_WEIGHT * (interferenceMw - meanInterferenceMw);
        decoded(
                bearer,
                burst,
                radio.decode(grant, bearer.terminal(), bearer.adaptation.formats, signalMwOf(burst), interferenceMw));
    }

    private double signalMwOf(Burst burst) {
        return burst.blockPowerMw() * Objects.requireNonNull(burst.terminal()).gain(cell.index());
    }

    @Override
    void settle(UplinkBearer bearer, Burst burst, RadioInterface.Decoding decoding) {
        TransportBlock block = burst.block();
        if (decoding.loss() != null) {
            // The report is lost with the block. A terminal would ask again when its timer for reports runs out.
            bearer.hasRequested |= block.bitsLeft() > 0;
        } else if (burst.grant().grantedBits() > bearer.grantedAtReport) {
            bearer.grantedAtReport = burst.grant().grantedBits();
            bearer.reportedBits = block.bitsLeft();
            bearer.priority = Math.max(block.priorityLeft(), bearer.hasRequested ? bearer.priority : 0);
        }
        attend(bearer);
        bearer.reassembly.settle(block, decoding.loss() == null, unit.now(), (journey, hasArrived) -> {
            if (site.fates().isWatched()) {
                TerminalLinks sender = Objects.requireNonNull(burst.terminal());
                site.fates()
                        .publish(new Fate(
                                radio.transmissionOf(journey, burst),
                                unit.now(),
                                cell.metersTo(sender),
                                signalMwOf(burst) * burst.grant().blocks(),
                                hasArrived ? null : Objects.requireNonNullElse(decoding.loss(), Loss.NOISE),
                                hasArrived ? decoding.sinr() : Double.NaN));
            }
            if (hasArrived) {
                site.core().accept(journey);
                return;
            }
            site.ledger().book(CopyStep.UPLINK_FAILED, journey);
            if (!journey.packet().isBroadcast()) {
                unit.send(bearer.terminal(), Nic.LEAST_DELAY, new UuMessages.GivenUp(journey.packet()));
            }
        });
    }
}
