package org.venule.scenarios.config.sources;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.venule.core.failure.InputException;
import org.venule.scenarios.bundled.BundledScenario;
import org.venule.scenarios.config.sumo.SumoConfiguration;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.runs.IniFile;
import org.venule.scenarios.language.text.TextFile;

/**
 * The ini file that the name of a scenario stands for. SUMO's files alone get one with good defaults.
 *
 * @param isUsersIniFile whether there may be NED and C++ around the file
 * @param withoutSumo the bundled scenario whose recording has to stand in for SUMO
 */
public record ScenarioSource(IniFile ini, Path file, boolean isUsersIniFile, Optional<BundledScenario> withoutSumo) {
    private static final String BEACONING = """
            **.vector-recording = false
            **.nic.mac1609_4.useServiceChannel = false
            **.appl.beaconInterval = 0.1s
            **.appl.headerLength = 80bit
            **.appl.beaconLengthBits = 2720bit
            **.veinsmobility.setHostSpeed = true
            """;

    public static ScenarioSource of(BundledScenario bundled, boolean live) {
        Path ini = bundled.materialise(live);
        return new ScenarioSource(IniFile.read(ini), ini, false, live ? Optional.empty() : Optional.of(bundled));
    }

    public static ScenarioSource of(String scenario, List<Path> furtherFiles) {
        ScenarioSource first = of(scenario);
        return new ScenarioSource(
                first.ini.followedBy(furtherFiles), first.file, first.isUsersIniFile, first.withoutSumo);
    }

    private static ScenarioSource of(String scenario) {
        Path named = TextFile.resolve(Path.of(""), scenario, scenario);
        Optional<BundledScenario> bundled = BundledScenario.named(scenario);
        if (bundled.isPresent()) {
            return of(bundled.get(), BundledScenario.canRunLive());
        }
        Path file = Files.isDirectory(named) ? named.resolve("omnetpp.ini") : named;
        if (!Files.exists(file) && Files.exists(named.resolve("summary.json"))) {
            throw new InputException(
                    scenario, "this folder holds results, not a scenario", "Name the scenario that has made them.");
        } else if (!Files.isRegularFile(file)) {
            throw new InputException(
                    file.toString(),
                    "there is no such file or bundled scenario",
                    "Name an omnetpp.ini, a .sumocfg, a launchd.xml, or a scenario that 'venule list' shows.");
        }
        String name = String.valueOf(file.getFileName());
        if (!name.toLowerCase(Locale.ROOT).matches("(?s).*\\.(sumocfg|cfg|xml)")) {
            return new ScenarioSource(IniFile.read(file), file, true, Optional.empty());
        }
        String quoted = Entry.quote(name);
        String traffic = SumoConfiguration.isLaunchFile(file)
                ? "*.manager.launchConfig = xmldoc(" + quoted + ")\n"
                : "*.manager.configFile = " + quoted + "\n";
        Path folder = file.resolveSibling("");
        return new ScenarioSource(
                IniFile.parse(traffic + BEACONING, "defaults for " + file, folder), file, false, Optional.empty());
    }
}
