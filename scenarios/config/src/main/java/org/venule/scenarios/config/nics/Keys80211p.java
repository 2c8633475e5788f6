package org.venule.scenarios.config.nics;

import java.util.List;
import java.util.function.IntFunction;
import org.venule.core.radio.Channel;
import org.venule.phy.ieee80211p.Nic80211p;
import org.venule.phy.ieee80211p.mac.MacSettings;
import org.venule.phy.ieee80211p.radio.RadioSettings;
import org.venule.phy.medium.NicType;
import org.venule.scenarios.config.keys.Key;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.language.ini.Setting;

/** Reads the keys of Veins' NIC. */
public final class Keys80211p {
    private static final String MAC = "nic.mac1609_4.";
    private static final List<Channel> SERVICE_CHANNELS =
            List.of(Channel.SCH1, Channel.SCH2, Channel.SCH3, Channel.SCH4);

    private final KeyValues values;

    private Keys80211p(KeyValues values) {
        this.values = values;
    }

    /** The NIC of each node of a vector, by index. */
    public static IntFunction<NicType> read(KeyValues values) {
        Keys80211p keys = new Keys80211p(values);
        IntFunction<MacSettings> macs = values.sharedIfSame(MAC, keys::mac);
        IntFunction<RadioSettings> radios = values.sharedIfSame(Key.PHY, keys::radio);
        return index -> new Nic80211p.Type(macs.apply(index), radios.apply(index));
    }

    private MacSettings mac(int index) {
        boolean switches = values.get(MAC + "useServiceChannel", index).bool();
        Setting acks = values.get(MAC + "useAcks", index);
        if (switches && acks.bool()) {
            throw acks.refuse(
                    "acknowledgements do not work with channel switching, in Veins either",
                    "Set **.useServiceChannel = false.");
        }
        return new MacSettings(
                values.get(MAC + "txPower", index).in("mW"),
                Key.bitrate(values.get(MAC + "bitrate", index)),
                count(MAC + "queueSize", index),
                switches ? switching(index) : null,
                acks.bool() ? acks(index) : null,
                values.get(MAC + "frameErrorRate", index).number());
    }

    private MacSettings.Switching switching(int index) {
        return new MacSettings.Switching(
                SERVICE_CHANNELS.get(count(MAC + "serviceChannel", index) - 1),
                values.get(MAC + "syncOffset", index).time());
    }

    private MacSettings.Acks acks(int index) {
        return new MacSettings.Acks(
                values.get(MAC + "ackLength", index).integerIn("b", 0, Integer.MAX_VALUE),
                count(MAC + "dot11ShortRetryLimit", index),
                count(MAC + "dot11LongRetryLimit", index),
                values.get(MAC + "dot11RTSThreshold", index).integerIn("b", 0, Integer.MAX_VALUE),
                values.get(MAC + "ackErrorRate", index).number());
    }

    private RadioSettings radio(int index) {
        double minPowerMw = milliwatts("minPowerLevel", index);
        double noiseMw = values.get(Key.PHY + "useNoiseFloor", index).bool() ? milliwatts("noiseFloor", index) : 0;
        return new RadioSettings(
                minPowerMw,
                noiseMw,
                milliwatts("ccaThreshold", index),
                floorMw(values.get(Key.PHY + "interferenceFloor", index), noiseMw, minPowerMw),
                values.get(Key.PHY + "lockOnTunedChannelOnly", index).bool(),
                values.get(Key.PHY + "collectCollisionStatistics", index).bool());
    }

    /** The interference floor of a radio of any kind. */
    static double floorMw(Setting floor, double noiseMw, double minPowerMw) {
        if (floor.isText()) {
            return switch (floor.text()) {
                case "auto" -> RadioSettings.defaultFloorMw(noiseMw, minPowerMw);
                case "off" -> 0;
                default -> throw floor.refuse("this is no floor", "Give a power such as -130dBm, \"auto\" or \"off\".");
            };
        } else if (floor.in("mW") > minPowerMw) {
            throw floor.refuse("this would drop frames that the radio detects", "Keep it at or below minPowerLevel.");
        }
        return floor.in("mW");
    }

    private double milliwatts(String name, int index) {
        return values.get(Key.PHY + name, index).in("mW");
    }

    private int count(String path, int index) {
        return values.get(path, index).integer(0, Integer.MAX_VALUE);
    }
}
