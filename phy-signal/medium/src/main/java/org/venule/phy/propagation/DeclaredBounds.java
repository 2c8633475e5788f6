package org.venule.phy.propagation;

import org.jspecify.annotations.Nullable;

/** The short cut of a model that has only the methods of {@link AnalogueModel}. Of those, one holds for a window. */
record DeclaredBounds(AnalogueModel model) implements ShortCut {
    @Override
    public void bound(MovingLinks links) {
        if (links.isFrame()) {
            model.limit(links.middle());
            return;
        }
        double gain = model.maxGain();
        double[] headroom = links.middle().headroom();
        for (int link = 0; gain != 1 && link < links.middle().size(); link++) {
            headroom[link] *= gain;
        }
    }

    @Override
    public boolean boundsWindows() {
        return model.maxGain() < Double.POSITIVE_INFINITY;
    }

    @Override
    public void shade(Links frame, @Nullable Obstacles known) {
        model.cull(frame);
    }
}
