package org.venule.models.vehicles;

import org.jspecify.annotations.Nullable;
import org.venule.phy.propagation.Links;

/** Finds the tallest of the bodies that {@link VehicleObstacleShadowing} would count on a link. Any thread may ask. */
public final class TallestBodies {
    private final ThreadLocal<Search> searches = ThreadLocal.withInitial(Search::new);

    /**
     * Notes the height for a range of links, or negative infinity where there is no body. A body below both
     * antennas may be overlooked.
     *
     * @param links as a model is given them to prepare
     */
    public void findHeights(Links links, int from, int to, double[] heightsMeters) {
        searches.get().findHeights(links, from, to, heightsMeters);
    }

    private static final class Search {
        private final BodiesByBearing bodies = new BodiesByBearing();
        private final SightLine line = new SightLine(bodies);
        private final PathProfile profile = new PathProfile();
        private @Nullable Links indexed;

        void findHeights(Links links, int from, int to, double[] heightsMeters) {
            BodyIndex index = links.snapshot().index(BodyIndex.class, BodyIndex::new);
            if (links != indexed && from < to) {
                bodies.build(links, index);
                line.startFrame(links, index);
                profile.makeRoom(bodies.count());
                indexed = links;
            }
            for (int link = from; link < to; link++) {
                line.turnTo(links, link, index);
                line.drawProfile(profile);
                heightsMeters[link] = profile.tallestEdge();
            }
        }
    }
}
