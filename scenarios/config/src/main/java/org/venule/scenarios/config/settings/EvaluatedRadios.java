package org.venule.scenarios.config.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Parameters;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.Mobility;
import org.venule.core.random.RandomStream;
import org.venule.phy.ieee80211p.Nic80211p;
import org.venule.phy.medium.MediumSettings;
import org.venule.phy.medium.NicType;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Antenna;
import org.venule.scenarios.config.keys.IniParameters;
import org.venule.scenarios.config.keys.Key;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.config.keys.OpenKeys;
import org.venule.scenarios.config.keys.Warnings;
import org.venule.scenarios.config.network.NetworkLayout;
import org.venule.scenarios.config.network.OwnClasses;
import org.venule.scenarios.config.nics.Keys80211p;
import org.venule.scenarios.config.nics.NicTypes;
import org.venule.scenarios.config.propagation.Antennas;
import org.venule.scenarios.config.propagation.Propagation;
import org.venule.scenarios.config.propagation.XmlParameters;
import org.venule.scenarios.config.sources.StudySources;
import org.venule.scenarios.language.ini.Configuration;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.runs.IniFile;

/**
 * Radios whose parameters OMNeT++ has evaluated. They are read and checked as the lines of an ini file would be. The
 * first radio brings the medium.
 */
public final class EvaluatedRadios {
    /** What one radio is made of. */
    public record RadioPlan(Nic80211p.Type nic, Antenna antenna, Parameters application) {}

    private record Kind(NicType nic, KeyValues values, Propagation propagation, String medium) {}

    private static final ClassLoader CLASSES = EvaluatedRadios.class.getClassLoader();

    private final List<Entry> overrides;
    private final long seedSet;
    private final Warnings warnings = new Warnings();
    private final Antennas antennas = new Antennas(CLASSES, warnings);
    private final Map<Map<String, String>, Kind> kinds = new HashMap<>();
    private @Nullable Kind first;
    private int count;

    /** @param sets ini lines that come before the radios' own, as for the keys that only Venule has */
    public EvaluatedRadios(List<String> sets, long seedSet, Consumer<String> warningListener) {
        overrides = sets.stream().map(line -> Entry.ofOption(line, "--set")).toList();
        this.seedSet = seedSet;
        warnings.forwardTo(warningListener);
    }

    /**
     * @param parameters values by their paths below the node or the network, such as {@code nic.mac1609_4.txPower}
     * @throws InputException if Venule cannot compute this radio
     */
    public RadioPlan add(String name, Map<String, String> parameters) {
        Kind kind = kinds.computeIfAbsent(parameters, absent -> read(name, parameters));
        first = first == null ? kind : first;
        if (!kind.medium().equals(first.medium())) {
            throw new InputException(
                    name,
                    "it has " + kind.medium() + ", and other radios have " + first.medium(),
                    "All radios share one medium. Give them one value, or run this study in plain Veins.");
        }
        Antenna antenna =
                antennas.draw(kind.values().get(Key.PHY + "antenna"), 0, RandomStream.of(seedSet, count++, "antenna"));
        return new RadioPlan(
                (Nic80211p.Type) kind.nic(),
                antenna,
                new IniParameters(new OpenKeys(kind.values()), name, List.of("appl"), 0));
    }

    public MediumSettings medium() {
        return propagation().medium();
    }

    /** The models, whose shadowing has no buildings. */
    public List<AnalogueModel> analogueModels(Mobility withoutOutlines) {
        return propagation().analogueModels(withoutOutlines);
    }

    private Propagation propagation() {
        return Objects.requireNonNullElseGet(first, () -> read("defaults", Map.of()))
                .propagation();
    }

    private Kind read(String name, Map<String, String> parameters) {
        List<Entry> entries = new ArrayList<>(overrides);
        parameters.forEach((path, value) -> entries.add(new Entry("**." + path, value, name, Path.of(""))));
        Configuration configuration = IniFile.parse("", name, Path.of(""))
                .runs(IniFile.GENERAL, entries)
                .configuration(0);
        NetworkLayout network = new NetworkLayout(configuration, StudySources.NONE, values -> List.of(), warnings);
        OwnClasses none = new OwnClasses(StudySources.NONE.cpp(), network, warnings);
        for (KeyUse use : new KeyAudit(network, CLASSES, none).uses()) {
            boolean isSet = use.where().equals("--set");
            if (use.status() == KeyUse.Status.UNSUPPORTED || (isSet && use.status() == KeyUse.Status.UNKNOWN)) {
                throw new InputException(
                        use.where(), use.key() + " = " + use.value() + " is not supported", use.note());
            }
        }
        KeyValues values = network.vehicleVectors().get(0).keys();
        for (String key : NicTypes.ownRuleModules(values, Set.of(Nic80211p.NAME))) {
            throw values.get(key)
                    .refuse("the plug-in has only the standard's rules", "Remove the line, or use 'venule run'.");
        }
        Propagation propagation = new Propagation(network, CLASSES, warnings);
        List<XmlParameters> models = XmlParameters.allIn(values.get(Key.PHY + "analogueModels"), "AnalogueModel");
        String medium = "the analogueModels " + models + " with usePropagationDelay = "
                + propagation.medium().hasPropagationDelay();
        return new Kind(Keys80211p.read(values).apply(0), values, propagation, medium);
    }
}
