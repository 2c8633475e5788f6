package org.venule.scenarios.tools.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.venule.core.nic.Loss;
import org.venule.core.units.Decibels;
import org.venule.core.units.Time;

/** The frames that were in the air at a receiver together with one frame. */
final class Rivals {
    /** Two nodes of IEEE 802.11p that start within one slot cannot sense each other in time. */
    private static final long SLOT = 13 * Time.MICROSECOND;

    private static final int MOST_LISTED = 8;

    /** Another frame, with the power by which it disturbs. */
    private record Rival(Arrival arrival, double dbm) {}

    private final Arrival wanted;
    private final List<Arrival> overlapping;
    private final double floorMw;

    Rivals(Arrival wanted, List<Arrival> all, double floorMw) {
        this.wanted = wanted;
        this.floorMw = floorMw;
        overlapping = all.stream()
                .filter(each -> each != wanted && each.overlaps(wanted) && each.isInRange())
                .toList();
    }

    /** A line for each frame of the receiving radio itself. */
    List<String> own() {
        return ownFrames()
                .map(own -> "its own frame " + spanOf(own) + whyTogether(own))
                .toList();
    }

    /** The line for the earlier frame that the receiver was locked on to. */
    Optional<String> holderOfLock() {
        return overlapping.stream()
                .filter(other -> other.hasNicOf(wanted) && other.start() <= wanted.start() && wasLockedOnTo(other))
                .min(Comparator.comparingLong(Arrival::start))
                .map(holder -> lineOf(new Rival(holder, holder.dbm())));
    }

    /** Lines for the frames above the interference floor that disturb from a time on, the strongest first. */
    List<String> disturbingFrom(long time) {
        List<Rival> rivals = new ArrayList<>();
        for (Arrival other : overlapping) {
            boolean isOfSameRadio = other.isOwn() && other.hasNicOf(wanted);
            double share = isOfSameRadio || other.end() <= time ? 0 : other.shareIn(wanted);
            double dbm = share > 0 ? other.dbm() : Double.NEGATIVE_INFINITY;
            if (Decibels.toFactor(dbm) >= floorMw && Double.isFinite(dbm)) {
                rivals.add(new Rival(other, dbm + Decibels.ofFactor(share)));
            }
        }
        rivals.sort(Comparator.comparingDouble(rival -> -rival.dbm));
        Stream<String> rest = rivals.size() > MOST_LISTED
                ? Stream.of("and " + (rivals.size() - MOST_LISTED) + " weaker")
                : Stream.empty();
        return Stream.concat(rivals.stream().limit(MOST_LISTED).map(this::lineOf), rest)
                .toList();
    }

    static String spanOf(Arrival frame) {
        return String.format(
                Locale.ROOT, "from %.6f s to %.6f s", Time.toSeconds(frame.start()), Time.toSeconds(frame.end()));
    }

    private Stream<Arrival> ownFrames() {
        return overlapping.stream().filter(other -> other.isOwn() && other.hasNicOf(wanted));
    }

    /** A frame that was lost to sending had the lock only if the sending began after the wanted one. */
    private boolean wasLockedOnTo(Arrival other) {
        Loss loss = other.frame().loss();
        return other.frame().reception() != null
                || loss == Loss.NOISE
                || loss == Loss.INTERFERENCE
                || loss == Loss.FRAME_ERROR
                || (loss == Loss.SENDING && ownFrames().anyMatch(own -> own.start() >= wanted.start()));
    }

    private String lineOf(Rival rival) {
        Arrival other = rival.arrival;
        return String.format(
                Locale.ROOT,
                "%s at %.2f dBm, %s%s%s",
                other.senderName(),
                rival.dbm,
                spanOf(other),
                other.isOnSidelink() || !other.place().equals(wanted.place()) ? ", " + other.place() : "",
                whyTogether(other));
    }

    /** Why carrier sensing did not keep the two frames apart, if the reason is one of the usual two. */
    private String whyTogether(Arrival other) {
        if (wanted.isOnSidelink()
                || wanted.isOfUsersNic()
                || !other.hasNicOf(wanted)
                || other.transmission().channel() != wanted.transmission().channel()) {
            return "";
        }
        long gap = other.transmission().start() - wanted.transmission().start();
        Arrival first = gap > 0 ? wanted : other;
        Arrival second = gap > 0 ? other : wanted;
        if (isHidden(first, second.sender())) {
            return "; " + first.sender().name() + " was hidden from "
                    + second.sender().name();
        }
        return Math.abs(gap) < SLOT ? "; both started in the same slot" : "";
    }

    private static boolean isHidden(Arrival frame, ScenarioState.Endpoint from) {
        double minPowerMw = from.radio(frame.frame().nic()).minPowerMw();
        return frame.state().snapshot().stations().stream()
                .filter(station -> station.unit() == from.station().unit())
                .limit(1)
                .anyMatch(station -> !frame.state().areInRange(frame.sender().station(), station)
                        || Decibels.toFactor(frame.dbmAt(station)) < minPowerMw);
    }
}
