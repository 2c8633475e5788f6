package org.venule.phy.ieee80211p.radio;

import java.util.Map;
import org.venule.core.event.Unit;
import org.venule.core.stats.NodeResults;
import org.venule.core.stats.Recording;
import org.venule.core.stats.ResultSink;

/** Records nothing, and tells a radio when the warm-up ends. */
record WarmUpOnly(long warmUpEnd) implements Recording {
    static NodeResults resultsOf(Unit unit, long warmUpEnd) {
        return new NodeResults(unit, new WarmUpOnly(warmUpEnd), ResultSink.NONE, Map.of());
    }

    @Override
    public boolean wantsScalar(String module, String name) {
        return false;
    }

    @Override
    public boolean wantsVector(String module, String name) {
        return false;
    }
}
