package org.venule.models.vehicles;

import org.jspecify.annotations.Nullable;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Attenuator;
import org.venule.phy.propagation.Links;

/**
 * Shadowing by vehicles as multiple knife edges (Boban et al., IEEE JSAC 29(1), 2011). Each body that the line between
 * the antennas enters, seen from above, is an edge of its height where the line enters it. The bodies of the sender and
 * the receiver are none, nor is one that holds the sender. The sections of an articulated vehicle give one edge
 * each time that the line enters the vehicle.
 *
 * <p>Preparing does no work. Each thread that attenuates a range indexes the frame's bodies for itself, in memory that
 * it reuses. That takes no longer than waiting for another thread to do it, and allocates nothing.
 */
public final class VehicleObstacleShadowing implements AnalogueModel {
    private final ThreadLocal<Workspace> workspaces = ThreadLocal.withInitial(Workspace::new);

    @Override
    public double maxGain() {
        return 1;
    }

    @Override
    public Attenuator prepare(Links links) {
        Frame frame = new Frame(links, links.snapshot().index(BodyIndex.class, BodyIndex::new));
        return (from, to, powerMw) -> workspaces.get().attenuate(frame, from, to, powerMw);
    }

    private record Frame(Links links, BodyIndex index) {}

    private static final class Workspace {
        private final BodiesByBearing bodies = new BodiesByBearing();
        private final SightLine line = new SightLine(bodies);
        private final PathProfile profile = new PathProfile();
        private final KnifeEdges diffraction = new KnifeEdges();
        private @Nullable Frame indexed;

        void attenuate(Frame frame, int from, int to, double[] powerMw) {
            Links links = frame.links();
            if (frame != indexed && from < to) {
                bodies.build(links, frame.index());
                line.startFrame(links, frame.index());
                profile.makeRoom(bodies.count());
                diffraction.startFrame(links, bodies.count());
                indexed = frame;
            }
            for (int link = from; link < to; link++) {
                line.turnTo(links, link, frame.index());
                if (line.drawProfile(profile)) {
                    Links.scale(powerMw, link, profile.diffract(line, diffraction));
                }
                if (diffraction.isFull()) {
                    diffraction.applyTo(powerMw);
                }
            }
            diffraction.applyTo(powerMw);
        }
    }
}
