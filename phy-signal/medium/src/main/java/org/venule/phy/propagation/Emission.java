package org.venule.phy.propagation;

import java.util.List;
import org.venule.core.random.RandomStream;

/**
 * All that the attenuation of a frame depends on. Equal emissions give equal powers, which is why work may start
 * before the frame is sent.
 *
 * <p>Internal: this is the medium's side of {@link Links}. Models never meet it, and it may change in any release.
 *
 * @param sender its index among the snapshot's stations
 * @param time when the frame goes on air
 * @param band the frequencies that it occupies
 * @param drawKey fixes the random draws of all copies
 */
public record Emission(Snapshot snapshot, int sender, long time, Band band, double powerMw, long drawKey) {
    /** The purpose of the decider's {@link #draws}. Those from 0 up are the analogue models'. */
    public static final int DECIDER_DRAWS = -1;

    /** Like {@code equals}, whose first call in a JVM takes long enough to be seen in real time. */
    public boolean isSameAs(Emission other) {
        return time == other.time
                && snapshot == other.snapshot
                && sender == other.sender
                && band.centreHertz() == other.band.centreHertz()
                && band.widthHertz() == other.band.widthHertz()
                && powerMw == other.powerMw
                && drawKey == other.drawKey;
    }

    /** Links of this emission with room for {@code capacity}, of which there are none yet. */
    public Links newLinks(List<AnalogueModel> models, int capacity) {
        return new Links(this, models, capacity, true);
    }

    /** The same for models that do not {@link ShortCut#needsPlaces need places}, in a third of the memory. */
    public Links newLinksWithoutPlaces(List<AnalogueModel> models, int capacity) {
        return new Links(this, models, capacity, false);
    }

    /** The links to all other stations, ascending by distance and with infinite headroom. */
    public Links allLinks(List<AnalogueModel> models) {
        return LinksBuilder.linksOf(this, models);
    }

    /** Some of these links in arrays of their own, for other models. */
    public static Links select(Links links, int[] chosen, List<AnalogueModel> models) {
        Links part = links.emission().newLinks(models, chosen.length);
        part.append(links, chosen, chosen.length);
        return part;
    }

    /** Appends the first {@code count} of the chosen links to others of the same emission. */
    public static void append(Links to, Links from, int[] chosen, int count) {
        to.append(from, chosen, count);
    }

    /** Gives the links what short cuts have found for a {@link #select selection} of them. */
    public static void takeBack(Links links, Links part, int[] chosen) {
        links.takeBack(part, chosen);
    }

    /** Tells {@code links} that its arrays now hold {@code count} links of this emission. */
    public void claim(Links links, int count) {
        links.reset(this, count);
    }

    /** The draws of the copy for the unit {@code receiver}, with a stream of its own for each {@code purpose}. */
    public RandomStream draws(int receiver, int purpose) {
        return new RandomStream(RandomStream.subKey(RandomStream.subKey(drawKey, receiver), purpose));
    }
}
