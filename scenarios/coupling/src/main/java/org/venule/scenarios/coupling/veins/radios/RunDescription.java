package org.venule.scenarios.coupling.veins.radios;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.venule.core.failure.InputException;
import org.venule.scenarios.config.plan.RunPlan;

/**
 * What the plug-in says first: OMNeT++'s variables {@code network}, {@code configname}, {@code runnumber}, {@code
 * repetition}, {@code seedset} and {@code inifile}, and the name of its {@code scalarfile}.
 */
record RunDescription(Map<String, String> variables) {
    static RunDescription read(PluginWire wire) {
        if (wire.command() != PluginWire.Command.START || wire.integer() != PluginWire.VERSION) {
            throw new InputException(
                    "the plug-in",
                    "it is that of another release of Venule",
                    "Run venule veins --veins DIR, and load the library that it names.");
        }
        return new RunDescription(wire.parameters());
    }

    RunPlan.Identity identity() {
        return new RunPlan.Identity(
                get("network"),
                get("configname"),
                Integer.parseInt(get("runnumber")),
                Integer.parseInt(get("repetition")),
                Map.of(),
                Path.of(get("inifile")),
                Map.of(),
                List.of());
    }

    long seedSet() {
        return Long.parseLong(get("seedset"));
    }

    /** Beside OMNeT++'s scalars and named after them, which keeps the runs of a study apart. */
    Path resultFolder() {
        return Path.of(get("scalarfile").replaceFirst("\\.sca$", "") + ".venule");
    }

    private String get(String name) {
        return variables.getOrDefault(name, "0");
    }
}
