package org.venule.scenarios.config.applications;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.venule.core.app.Layer;
import org.venule.core.congestion.GateKeeper;
import org.venule.core.geonet.GeoNetworking;
import org.venule.core.node.LayerSettings;
import org.venule.core.plugin.UserClass;
import org.venule.phy.ieee80211p.Nic80211p;
import org.venule.scenarios.config.keys.IniParameters;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.config.keys.OpenKeys;
import org.venule.scenarios.config.keys.TypeNames;
import org.venule.scenarios.config.keys.Warnings;
import org.venule.scenarios.config.network.ApplicationChoice;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.language.ini.Setting;

/**
 * The layers of the nodes of one vector: those that {@code layerType} names, then GeoNetworking if a service needs it,
 * and below them congestion control.
 */
public final class LayerTypes {
    public static final String KEY = "layerType";
    public static final String GEONETWORKING = "GeoNetworking";

    private static final String MODULE = "layer";

    private final KeyValues values;
    private final OpenKeys openKeys;
    private final ApplicationTypes applicationTypes;
    private final ClassLoader classes;
    private final Warnings warnings;
    private final Map<String, Supplier<Layer>> factories = new ConcurrentHashMap<>();

    public LayerTypes(
            KeyValues values,
            OpenKeys openKeys,
            ApplicationTypes applicationTypes,
            ClassLoader classes,
            Warnings warnings) {
        this.values = values;
        this.openKeys = openKeys;
        this.applicationTypes = applicationTypes;
        this.classes = classes;
        this.warnings = warnings;
        values.parameter(KEY).samples().forEach(types -> namesIn(types).forEach(name -> factory(name, types)));
    }

    public static List<String> namesIn(Setting types) {
        return TypeNames.distinctIn(types, "a layer");
    }

    /** The names below which a layer's keys are, the best first. Its results are below that one. */
    public static List<String> modulesOf(String name) {
        return name.equals(GEONETWORKING)
                ? List.of("geonet")
                : List.of(MODULE + "." + TypeNames.withoutPackage(name), MODULE);
    }

    public List<LayerSettings> of(int index, List<ApplicationChoice> applications, List<RunPlan.NicPlan> radios) {
        Setting types = values.get(KEY, index);
        List<LayerSettings> layers = new ArrayList<>();
        Set<String> names = new LinkedHashSet<>(namesIn(types));
        if (applications.stream().anyMatch(applicationTypes::needsGeoNetworking)) {
            names.add(GEONETWORKING);
        }
        if (names.contains(GEONETWORKING)
                && radios.stream().anyMatch(radio -> radio.name().equals(Nic80211p.NAME))) {
            warnOfUnaskedSwitching(index);
        }
        for (String name : names) {
            List<String> modules = modulesOf(name);
            layers.add(
                    new LayerSettings(modules.get(0), factory(name, types), parameters(modules, index), nic -> true));
        }
        gateOwner(index, applications)
                .ifPresent(owner -> layers.add(new LayerSettings(
                        owner.module(),
                        GateKeeper::new,
                        parameters(owner.keyModules(), index),
                        nic -> radios.stream().anyMatch(radio -> radio.name().equals(nic)))));
        return List.copyOf(layers);
    }

    private void warnOfUnaskedSwitching(int index) {
        Setting switches = values.get("nic.mac1609_4.useServiceChannel", index);
        if (switches.isDefault() && switches.bool()) {
            warnings.add(
                    "useServiceChannel",
                    "it is true by default, as in Veins, but ETSI's stack does not switch channels. Packets of"
                            + " GeoNetworking wait up to 54 ms for the control channel, and forwarders cannot give way"
                            + " meanwhile. Set **.useServiceChannel = false, or true if you mean it.");
        }
    }

    /** The first application that asks for congestion control. Its keys hold for all. */
    private Optional<ApplicationChoice> gateOwner(int index, List<ApplicationChoice> applications) {
        Optional<ApplicationChoice> owner = Optional.empty();
        String kind = "";
        for (ApplicationChoice application : applications) {
            Setting asked = application.keyModules().stream()
                    .flatMap(module -> openKeys.peek(module + ".dcc", index).stream())
                    .findFirst()
                    .filter(value -> value.isText() && GateKeeper.KINDS.contains(value.text()))
                    .orElse(null);
            if (asked != null && owner.isEmpty()) {
                owner = Optional.of(application);
                kind = asked.text();
            } else if (asked != null && !asked.text().equals(kind)) {
                throw asked.refuse(
                        "another application of " + values.nodeName(index) + " has \"" + kind
                                + "\", and a radio has one gate for all",
                        "Give them the same.");
            }
        }
        return owner;
    }

    private IniParameters parameters(List<String> modules, int index) {
        return new IniParameters(openKeys, values.nodeName(index), modules, index);
    }

    private Supplier<Layer> factory(String name, Setting types) {
        if (name.equals(GEONETWORKING)) {
            return GeoNetworking::new;
        }
        return factories.computeIfAbsent(
                name,
                absent -> UserClass.find(name, Layer.class, classes, types.where())
                        .orElseThrow(() -> types.refuse(
                                "there is no layer \"" + name + "\"",
                                "Pass its Java class with --classpath, or choose " + GEONETWORKING
                                        + ". For congestion control, set appl.dcc."))
                        .factory());
    }
}
