package org.venule.scenarios.coupling.python;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.node.SimulatedNode;
import org.venule.mobility.recorded.RecordedMobility;
import org.venule.phy.cellular.CellularView;
import org.venule.phy.medium.FateStream;
import org.venule.scenarios.run.assembly.RunObserver;

/** The nodes that are there, in the order of their addresses, which is that of the rows of all arrays. */
final class EpisodeNodes implements RunObserver {
    private final EpisodeSettings settings;
    private final Map<Integer, EpisodeNode> byAddress = new LinkedHashMap<>();
    private final List<PythonProxy.Heard> heardByLeavers = new ArrayList<>();
    private @Nullable List<EpisodeNode> rows;
    private @Nullable CellularView cells;

    EpisodeNodes(EpisodeSettings settings) {
        this.settings = settings;
    }

    /** The same list until a node enters or leaves. */
    List<EpisodeNode> rows() {
        if (rows == null) {
            rows = new ArrayList<>(byAddress.values());
        }
        return rows;
    }

    @Nullable
    EpisodeNode find(int address) {
        return byAddress.get(address);
    }

    /** The receptions since the last call, receiver by receiver, first of those that have left. */
    List<PythonProxy.Heard> takeReceptions() {
        List<PythonProxy.Heard> all = new ArrayList<>(heardByLeavers);
        heardByLeavers.clear();
        for (EpisodeNode each : rows()) {
            if (each.proxy != null) {
                each.proxy.drainTo(all);
            }
        }
        return all;
    }

    @Override
    public void opened(Mobility mobility) {
        if (steersTraffic() && mobility instanceof RecordedMobility recording) {
            throw new InputException(
                    "act",
                    "no speed can be given in the recording " + recording.name(),
                    "Run the scenario with SUMO, or leave out \"speed\".");
        }
    }

    @Override
    public void hasCells(CellularView view) {
        cells = view;
    }

    /** Empty in a run without base stations. */
    Optional<CellularView> cells() {
        return Optional.ofNullable(cells);
    }

    @Override
    public void starting(SimulatedNode node, FateStream fates) {
        byAddress.put(node.address(), new EpisodeNode(node, settings.nic()));
        rows = null;
    }

    @Override
    public void left(SimulatedNode node) {
        EpisodeNode leaver = byAddress.remove(node.address());
        if (leaver != null && leaver.proxy != null) {
            leaver.proxy.drainTo(heardByLeavers);
        }
        rows = null;
    }

    @Override
    public boolean steersTraffic() {
        return settings.has(Action.SPEED);
    }

    @Override
    public void command(List<TrafficCommand> commands) {
        for (EpisodeNode each : byAddress.values()) {
            if (each.speed != null) {
                commands.add(each.speed);
                each.speed = null;
            }
        }
    }
}
