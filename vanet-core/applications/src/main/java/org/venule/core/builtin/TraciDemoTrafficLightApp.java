package org.venule.core.builtin;

import org.venule.core.app.Application;
import org.venule.core.app.Node;

/** Veins' {@code TraCIDemoTrafficLightApp}: it sends nothing, and lets the light follow SUMO's program. */
final class TraciDemoTrafficLightApp implements Application {
    @Override
    public void start(Node node) {}
}
