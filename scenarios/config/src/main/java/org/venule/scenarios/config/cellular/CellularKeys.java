package org.venule.scenarios.config.cellular;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.venule.core.units.Time;
import org.venule.core.wire.WireSettings;
import org.venule.phy.cellular.CellularSettings;
import org.venule.phy.cellular.channel.CellLayout;
import org.venule.phy.cellular.channel.Deployment;
import org.venule.phy.cellular.channel.PowerControl;
import org.venule.phy.cellular.frame.BlockFormats;
import org.venule.phy.cellular.frame.Carrier;
import org.venule.phy.cellular.frame.CommonChannels;
import org.venule.phy.cellular.frame.LinkDirection;
import org.venule.phy.cellular.frame.SlotTiming;
import org.venule.phy.cellular.mac.UuMacSettings;
import org.venule.phy.cellular.packets.PacketQueues;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.language.ini.Setting;

/** Reads the keys below {@code cellular}, and refuses those that contradict each other. */
final class CellularKeys {
    private static final int MOST_PATTERN_SLOTS = 80;

    private final KeyValues values;
    private final Carrier carrier;

    private CellularKeys(KeyValues values) {
        this.values = values;
        carrier = carrier();
        requireRoomForData(LinkDirection.DOWN, "syncPeriod");
        requireRoomForData(LinkDirection.UP, "randomAccessPeriod");
    }

    static CellularSettings read(KeyValues values) {
        values.checkAll(key -> true);
        return new CellularKeys(values).settings();
    }

    private Setting get(String name) {
        return values.get("cellular." + name);
    }

    private int whole(String name) {
        return get(name).integer(0, Integer.MAX_VALUE);
    }

    private CellularSettings settings() {
        return new CellularSettings(
                carrier,
                new CellLayout.Settings(
                        deployment(),
                        get("shadowing").bool(),
                        get("buildingHeight").in("m"),
                        get("range").in("m")),
                mac(),
                new CellularSettings.CellChange(
                        get("minRsrp").in("dBm"),
                        get("hysteresis").in("dB"),
                        get("timeToTrigger").time(),
                        get("interruption").time(),
                        get("handoverForwarding").bool()),
                new WireSettings(get("coreDelay").time(), get("coreJitter").time(), 0, 0, 0));
    }

    private Deployment deployment() {
        Setting name = get("deployment");
        return Arrays.stream(Deployment.values())
                .filter(each -> each.abbreviation.equals(name.text()))
                .findFirst()
                .orElseThrow(() -> name.refuse("TR 38.901 has no such law", "Choose \"UMa\", \"UMi\" or \"RMa\"."));
    }

    private Carrier carrier() {
        Setting spacing = get("subcarrierSpacing");
        int numerology = List.of(15e3, 30e3, 60e3).indexOf(Math.rint(spacing.in("Hz")));
        if (numerology < 0) {
            throw spacing.refuse("NR has no such spacing below 7 GHz", "Choose 15kHz, 30kHz or 60kHz.");
        }
        Setting width = get("bandwidth");
        List<Integer> widths = Carrier.megahertzAt(numerology);
        int megahertz = widths.stream()
                .filter(each -> each * 1e6 == Math.rint(width.in("Hz")))
                .findFirst()
                .orElseThrow(() -> width.refuse(
                        "NR has no channel of this width at " + spacing, "Choose among " + widths + " MHz."));
        double hertz = get("carrierFrequency").in("Hz");
        long slot = Time.MILLISECOND >> numerology;
        return new Carrier(
                hertz,
                pattern().isEmpty() ? hertz - duplexHertz(megahertz) : hertz,
                numerology,
                Carrier.blocksIn(megahertz, numerology),
                pattern(),
                whole("specialDownlinkSymbols"),
                specialUplinkSymbols(),
                slot * slotsOf("syncPeriod", slot),
                slot * slotsOf("randomAccessPeriod", slot));
    }

    private void requireRoomForData(LinkDirection direction, String periodName) {
        long cycleSlots = (long) carrier.patternSlots() * slotsOf(periodName, carrier.slotLength());
        CommonChannels.Count blocks = new CommonChannels(carrier, direction).count(0, cycleSlots);
        if (blocks.common() > 0 && blocks.common() == blocks.all()) {
            throw get(periodName)
                    .refuse(
                            "this takes all " + carrier.blocks() + " blocks of each slot of its direction",
                            "Give a longer period, or a greater bandwidth.");
        }
    }

    private double duplexHertz(int megahertz) {
        Setting spacing = get("duplexSpacing");
        if (Math.abs(spacing.in("Hz")) < megahertz * 1e6) {
            throw spacing.refuse(
                    "the uplink would overlap the downlink", "Give at least " + megahertz + "MHz, or a tddPattern.");
        }
        return spacing.in("Hz");
    }

    private String pattern() {
        Setting pattern = get("tddPattern");
        String letters = pattern.text();
        if (!letters.matches("[DSU]{0," + MOST_PATTERN_SLOTS + "}")) {
            throw pattern.refuse(
                    "this is no pattern of slots",
                    "Write up to " + MOST_PATTERN_SLOTS + " of the letters D, S and U, such as \"DDDSU\".");
        } else if (!letters.isEmpty() && (!letters.contains("U") || letters.matches("U+"))) {
            throw pattern.refuse("one direction has no slot for data", "Add a U, and a D or an S, as in \"DDDSU\".");
        }
        return letters;
    }

    private int specialUplinkSymbols() {
        Setting up = get("specialUplinkSymbols");
        if (whole("specialDownlinkSymbols") + whole("specialUplinkSymbols") >= Carrier.SYMBOLS) {
            throw (up.isDefault() ? get("specialDownlinkSymbols") : up)
                    .refuse(
                            "a special slot has 14 symbols, and needs one as a guard",
                            "Let specialDownlinkSymbols and specialUplinkSymbols add up to 13 at most.");
        }
        return whole("specialUplinkSymbols");
    }

    private int slotsOf(String name, long unit) {
        Setting period = get(name);
        if (period.time() % unit != 0) {
            throw period.refuse(
                    "this period does not fit the carrier's slots", "Give a multiple of " + Time.format(unit) + "s.");
        }
        return (int) (period.time() / unit);
    }

    private UuMacSettings mac() {
        UuMacSettings.OneWay downlink = oneWay(
                coding("downlinkLayers", "downlinkOverhead", "downlinkCapacityShare"),
                "downlinkNoiseFigure",
                "semiPersistentPeriod");
        if (carrier.pattern().contains("S")
                && Carrier.SUBCARRIERS * carrier.specialDownSymbols() <= whole("downlinkOverhead")) {
            throw get("downlinkOverhead")
                    .refuse(
                            "this leaves a special slot no room for data",
                            "Lower it, or raise specialDownlinkSymbols.");
        }
        int requestSlots = slotsOf("requestPeriod", carrier.slotLength());
        if (requestSlots == 0) {
            throw get("requestPeriod")
                    .refuse(
                            "a terminal could never ask for a grant",
                            "Give one slot, " + Time.format(carrier.slotLength()) + "s, or more.");
        }
        return new UuMacSettings(
                new SlotTiming.Processing(
                        whole("capability"), get("processingShare").number(), whole("k0")),
                downlink,
                oneWay(
                        coding("uplinkLayers", "uplinkOverhead", "uplinkCapacityShare"),
                        "uplinkNoiseFigure",
                        "configuredGrantPeriod"),
                new PowerControl(get("p0").in("mW"), get("alpha").number()),
                values.find("cellular.fixedErrorRate")
                        .map(rate -> OptionalDouble.of(rate.number()))
                        .orElse(OptionalDouble.empty()),
                whole("retransmissions"),
                requestSlots,
                Byte.SIZE * get("requestGrant").integerIn("B", 1, Integer.MAX_VALUE),
                get("broadcastMcs").integer(0, downlink.coding().highestMcs()),
                new PacketQueues.Limits(
                        whole("queueSize"),
                        Stream.of("backgroundBudget", "bestEffortBudget", "videoBudget", "voiceBudget")
                                .map(name -> get(name).interval())
                                .toList()));
    }

    private BlockFormats.Coding coding(String layersName, String overheadName, String capacityShareName) {
        return new BlockFormats.Coding(
                whole("mcsTable"),
                whole(layersName),
                whole(overheadName),
                get(capacityShareName).number(),
                get("targetErrorRate").number());
    }

    /** A configured grant must meet the same kind of slot in each period. */
    private UuMacSettings.OneWay oneWay(BlockFormats.Coding coding, String noiseFigureName, String periodName) {
        int patterns = slotsOf(periodName, carrier.patternSlots() * carrier.slotLength());
        return new UuMacSettings.OneWay(coding, get(noiseFigureName).in("dB"), patterns * carrier.patternSlots());
    }
}
