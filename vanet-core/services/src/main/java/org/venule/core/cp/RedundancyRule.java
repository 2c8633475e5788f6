package org.venule.core.cp;

import java.util.List;
import java.util.stream.Stream;
import org.venule.core.app.Node;

/** Keeps an object out of a CPM because others have told enough of it. The built-in ones follow ETSI TR 103 562. */
@FunctionalInterface
public interface RedundancyRule {
    /** Omits nothing. */
    RedundancyRule NONE = (object, heard, node) -> false;

    /**
     * Whether to leave out an object that is due. It then stays due, and the rule is asked again at the next event.
     *
     * @param object as the node perceives it now
     * @param heard what other nodes have told of it within {@code redundancyWindow}, in the order of its arrival
     */
    boolean omits(PerceivedObject object, List<KnownObject> heard, Node node);

    /** Omits an object that more than so many CPMs of others have included. */
    static RedundancyRule frequency(long cpms) {
        return (object, heard, node) -> reports(heard).count() > cpms;
    }

    /** Omits an object whose place and speed differ by no more than this from those in the last CPM of another. */
    static RedundancyRule dynamics(double meters, double metersPerSecond) {
        return (object, heard, node) -> reports(heard)
                .reduce((earlier, later) -> later)
                .filter(last -> last.position().distanceTo(object.position()) <= meters
                        && Math.abs(last.speedMetersPerSecond() - object.speedMetersPerSecond()) <= metersPerSecond)
                .isPresent();
    }

    /** Omits an object that a node within this distance has included. */
    static RedundancyRule distance(double meters) {
        return (object, heard, node) ->
                reports(heard).anyMatch(report -> report.senderPosition().distanceTo(node.position()) <= meters);
    }

    /** Omits an object that sends CAMs or CPMs itself. */
    static RedundancyRule selfAnnouncement() {
        return (object, heard, node) -> heard.stream().anyMatch(news -> news.source() != KnownObject.Source.CPM);
    }

    private static Stream<KnownObject> reports(List<KnownObject> heard) {
        return heard.stream().filter(news -> news.source() == KnownObject.Source.CPM);
    }
}
