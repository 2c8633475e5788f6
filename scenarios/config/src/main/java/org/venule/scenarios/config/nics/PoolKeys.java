package org.venule.scenarios.config.nics;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.venule.core.failure.InputException;
import org.venule.phy.sidelink.pool.Generation;
import org.venule.phy.sidelink.pool.ResourcePool;
import org.venule.scenarios.config.keys.Numbers;
import org.venule.scenarios.language.ini.Setting;

/** Reads one sidelink NIC's resource pool, and tells what would do where it or a packet does not fit. */
final class PoolKeys {
    private static final List<Integer> SPACINGS_KHZ = List.of(15, 30, 60);

    private final Function<String, Optional<Setting>> keys;
    private final Generation generation;
    private final ResourcePool pool;

    /** @param keys gives the value of a key by its last name */
    PoolKeys(Generation generation, Function<String, Optional<Setting>> keys) {
        this.generation = generation;
        this.keys = keys;
        boolean isLte = generation == Generation.LTE;
        int numerology = isLte ? 0 : SPACINGS_KHZ.indexOf(choiceOf(get("subcarrierSpacing"), "kHz", SPACINGS_KHZ));
        SortedMap<Integer, Integer> widths = generation.blocksByBandwidth(numerology);
        int megahertz = choiceOf(get("bandwidth"), "MHz", widths.keySet());
        int blocks = Objects.requireNonNull(widths.get(megahertz));
        boolean isAdjacent = !isLte || get("adjacentControl").bool();
        int size = choiceOf(get("subchannelSize"), "", generation.subchannelSizes());
        int control = isAdjacent ? 0 : ResourcePool.LTE_CONTROL_BLOCKS;
        int fitting = blocks / (size + control);
        Optional<Setting> count = keys.apply("subchannels");
        int subchannels = count.map(each -> each.integer(1, Integer.MAX_VALUE)).orElse(Math.max(1, fitting));
        if (subchannels > fitting) {
            List<Integer> sizes = generation.subchannelSizes().stream()
                    .filter(each -> (long) subchannels * (each + control) <= blocks)
                    .toList();
            throw count.or(() -> firstSet("subchannelSize", "subcarrierSpacing"))
                    .orElseThrow()
                    .refuse(
                            "the pool takes " + (long) subchannels * (size + control) + " resource blocks, and "
                                    + megahertz + " MHz have " + blocks,
                            (fitting > 0 ? "Give at most " + fitting + " subchannels" : "Give more bandwidth")
                                    + (sizes.isEmpty() ? "." : ", or a subchannelSize of " + listOf(sizes, "") + "."));
        }
        ResourcePool usual = new ResourcePool(
                generation, numerology, get("carrierFrequency").in("Hz"), blocks, size, subchannels, isAdjacent);
        pool = isLte
                ? usual
                : keys.apply("referenceSymbols")
                        .map(value -> withPatterns(usual, value))
                        .orElse(usual);
    }

    private static ResourcePool withPatterns(ResourcePool usual, Setting patterns) {
        double[] counts =
                patterns.isText() ? Numbers.parse(patterns.text(), patterns.entry()) : new double[] {patterns.number()};
        if (counts.length == 0 || Arrays.stream(counts).anyMatch(count -> count != 2 && count != 3 && count != 4)) {
            throw patterns.refuse("the standard does not allow this", "Choose 2, 3 or 4, or several as in \"2 3\".");
        }
        ResourcePool chosen = usual.withReferenceSymbols(Arrays.stream(counts)
                .sorted()
                .distinct()
                .mapToObj(count -> (int) count)
                .toList());
        if (!chosen.hasPatternFor(chosen.subchannels())) {
            throw patterns.refuse(
                    "subchannels of " + chosen.subchannelSize()
                            + " blocks allow only two reference symbols here (TS 38.214, 8.2.2)",
                    "Include 2, or give a subchannelSize of 20 or more.");
        }
        return chosen;
    }

    /** A whole number of a unit, of which only some are allowed. */
    static int choiceOf(Setting value, String unit, Collection<Integer> allowed) {
        double amount = value.in(unit);
        return allowed.stream()
                .filter(each -> Math.abs(each - amount) < 1e-9)
                .findFirst()
                .orElseThrow(() ->
                        value.refuse("the standard does not allow this", "Choose " + listOf(allowed, unit) + "."));
    }

    private static String listOf(Collection<Integer> numbers, String unit) {
        return numbers.stream()
                .map(number -> number + unit)
                .collect(Collectors.joining(", "))
                .replaceFirst(", ([^,]*)$", " or $1");
    }

    ResourcePool pool() {
        return pool;
    }

    int mcs() {
        return get("mcs").integer(0, generation.highestMcs());
    }

    /** @param module the path of the keys, up to their last name */
    InputException tooLarge(int bits, String module) {
        int bytes = (bits + Byte.SIZE - 1) / Byte.SIZE;
        int room = pool.capacityBits(mcs(), pool.subchannels()) / Byte.SIZE;
        String problem =
                "a packet of " + bytes + " bytes does not fit the pool, which carries " + room + " at MCS " + mcs();
        String remedy = IntStream.rangeClosed(0, generation.highestMcs())
                .filter(mcs -> pool.capacityBits(mcs, pool.subchannels()) >= bits)
                .mapToObj(mcs -> "Set *." + module + "mcs to " + mcs + " or more, or send " + room + " bytes at most.")
                .findFirst()
                .orElse("No MCS carries it. Give *." + module + "bandwidth and subchannels more, or send " + room
                        + " bytes at most.");
        return firstSet("mcs", "subchannels", "subchannelSize", "bandwidth")
                .map(line -> line.refuse(problem, remedy))
                .orElseGet(() -> new InputException("*." + module + "mcs", problem, remedy));
    }

    private Optional<Setting> firstSet(String... names) {
        return List.of(names).stream()
                .flatMap(name -> keys.apply(name).stream())
                .filter(value -> !value.isDefault())
                .findFirst();
    }

    private Setting get(String name) {
        return keys.apply(name).orElseThrow();
    }
}
