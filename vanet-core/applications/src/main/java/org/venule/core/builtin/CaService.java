package org.venule.core.builtin;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.etsi.Cam;
import org.venule.core.etsi.CamGenerator;
import org.venule.core.etsi.CongestionControl;
import org.venule.core.radio.Reception;
import org.venule.core.stats.Statistics;

/** ETSI's cooperative awareness service on its own: CAMs, under the congestion control that the scenario sets. */
final class CaService implements Application {
    private @Nullable Statistics statistics;
    private long received;

    @Override
    public void start(Node node) {
        statistics = node.statistics();
        CamGenerator.start(node, CongestionControl.start(node));
    }

    @Override
    public void onReception(Reception reception) {
        received += reception.message() instanceof Cam ? 1 : 0;
    }

    @Override
    public void finish() {
        Objects.requireNonNull(statistics).scalar("receivedCAMs", received);
    }
}
