package org.venule.scenarios.config.keys;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venule.phy.propagation.Links;
import org.venule.scenarios.language.ini.Parameter;
import org.venule.scenarios.language.ini.Setting;

/** What a study for Veins 4 means by its keys. Each counts only where the key that replaced it is not set. */
public final class Veins4Keys {
    private static final String RANGE = "connectionManager.maxInterfDist";

    /** By their present names. */
    private static final Map<String, String> RADIO_KEYS = Map.of(
            Key.PHY + "minPowerLevel", Key.PHY + "sensitivity",
            Key.PHY + "noiseFloor", Key.PHY + "thermalNoise",
            Key.PHY + "useNoiseFloor", Key.PHY + "useThermalNoise");

    private static final Map<String, String> OTHER_KEYS =
            Map.of("veinsmobility.hostPositionOffset", "veinsmobility.antennaPositionOffset");
    private static final List<String> RANGE_KEYS = List.of(
            "connectionManager.pMax",
            "connectionManager.sat",
            "connectionManager.alpha",
            "connectionManager.carrierFrequency");

    /** Veins 4.7 has the antenna at the node's own height, and always moves a node on between steps. */
    private static final Map<String, String> DEFAULTS = Map.of(
            Key.PHY + "antennaOffsetZ",
            "0m",
            "veinsmobility.setHostSpeed",
            "true",
            "nic.mac1609_4.ackErrorRate",
            "0.2");

    private Veins4Keys() {}

    /** A key's parameter, for which its former name and default may stand in. */
    static Parameter resolve(KeyValues values, Key key) {
        String path = key.path();
        String defaultValue = DEFAULTS.containsKey(path) && areUsedBy(values) ? DEFAULTS.get(path) : key.defaultValue();
        String former = formerName(path);
        if (former == null || !values.isSet(former) || isSetForAll(values, path)) {
            return values.resolve(path, defaultValue);
        }
        return new Renamed(values.resolve(path, null), values.resolve(former, defaultValue));
    }

    private static @Nullable String formerName(String path) {
        return RADIO_KEYS.getOrDefault(path, OTHER_KEYS.get(path));
    }

    private static boolean isSetForAll(KeyValues values, String path) {
        Parameter parameter = values.resolve(path, null);
        return parameter.isSameForAll() && parameter.at(0).isPresent();
    }

    /** Whether the radios of a vector are described with the keys of Veins 4 alone. */
    static boolean areUsedBy(KeyValues vector) {
        return RADIO_KEYS.values().stream().anyMatch(vector::isSet)
                && RADIO_KEYS.keySet().stream().noneMatch(vector::isSet);
    }

    /** The key that is set, and leaves a key of Veins 4 without effect. */
    public static Optional<String> replacementOf(KeyValues values, String path) {
        if (RANGE_KEYS.contains(path)) {
            return Optional.of(RANGE).filter(values::isSet);
        }
        return List.of(RADIO_KEYS, OTHER_KEYS).stream()
                .flatMap(names -> names.entrySet().stream())
                .filter(names -> names.getValue().equals(path) && isSetForAll(values, names.getKey()))
                .map(Map.Entry::getKey)
                .findAny();
    }

    /** {@code maxInterfDist}, or else the distance at which {@code pMax} has fallen to {@code sat} in free space. */
    public static double rangeMeters(KeyValues network) {
        Optional<Setting> power = network.find("connectionManager.pMax");
        Optional<Setting> threshold = network.find("connectionManager.sat");
        if (network.isSet(RANGE) || power.isEmpty() && threshold.isEmpty()) {
            return network.get(RANGE).in("m");
        } else if (power.isEmpty() || threshold.isEmpty()) {
            throw power.or(() -> threshold)
                    .orElseThrow()
                    .refuse("the range needs both pMax and sat", "Set the other too, or set *." + RANGE + ".");
        }
        double wavelength = Links.SPEED_OF_LIGHT
                / network.get("connectionManager.carrierFrequency").in("Hz");
        double gainAtOneMeter = StrictMath.pow(wavelength / (4 * Math.PI), 2);
        return StrictMath.pow(
                gainAtOneMeter * power.get().in("mW") / threshold.get().in("mW"),
                1 / network.get("connectionManager.alpha").number());
    }

    private record Renamed(Parameter present, Parameter former) implements Parameter {
        @Override
        public boolean isComputed() {
            return present.isComputed() || former.isComputed();
        }

        @Override
        public boolean isSameForAll() {
            return present.isSameForAll() && former.isSameForAll();
        }

        @Override
        public List<Setting> samples() {
            List<Setting> samples = new ArrayList<>(present.samples());
            samples.addAll(former.samples());
            return samples;
        }

        @Override
        public Optional<Setting> at(int index) {
            return present.at(index).or(() -> former.at(index));
        }
    }
}
