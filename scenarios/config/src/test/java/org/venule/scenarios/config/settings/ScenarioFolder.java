package org.venule.scenarios.config.settings;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.venule.core.mobility.Vehicle;
import org.venule.phy.ieee80211p.Nic80211p;
import org.venule.scenarios.config.plan.RunPlan;

/** A folder in which a test writes a scenario. Its SUMO configuration names no file, so SUMO cannot run it. */
public record ScenarioFolder(Path path) {
    public Path write(String name, String content) {
        try {
            return Files.writeString(path.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The lines come first in the file, so that messages count from them. */
    public Scenario load(String... lines) {
        write("a.sumocfg", "<configuration/>");
        Path ini = write("a.ini", String.join("\n", lines) + "\n*.manager.configFile = \"a.sumocfg\"");
        return Scenario.load(ScenarioRequest.of(ini.toString(), null));
    }

    public static Vehicle vehicle(String type) {
        return new Vehicle("v", new Vehicle.Type(type, 4, 2, 1.5), 0, 0, 0, 0, "road", 0, false);
    }

    public static Nic80211p.Type nic(RunPlan.NodePlan node) {
        return node.nic(Nic80211p.Type.class).orElseThrow();
    }

    public static RunPlan.NodePlan node(RunPlan plan, int index) {
        return Objects.requireNonNull(plan.vehicleNode(index, vehicle("car")));
    }
}
