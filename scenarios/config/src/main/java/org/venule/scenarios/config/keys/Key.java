package org.venule.scenarios.config.keys;

import org.jspecify.annotations.Nullable;
import org.venule.core.radio.Bitrate;
import org.venule.scenarios.language.ini.Setting;

/**
 * A row of the catalogue.
 *
 * @param path below the scope; that of an option may have wildcards
 * @param type a kind of value or a unit, with an optional range
 * @param defaultValue an expression, or null
 * @param isOwnDefault whether Veins demands a value where Venule has this default
 */
public record Key(
        Scope scope,
        String topic,
        String path,
        String type,
        @Nullable String defaultValue,
        boolean isOwnDefault,
        Support support,
        String description) {
    /** The module of Veins' radio. Its antenna and analogue models serve every type of NIC. */
    public static final String PHY = "nic.phy80211p.";

    /**
     * What a key belongs to. {@code NODE} is all nodes, and {@code VEHICLE} persons too. {@code PLACELESS} is all
     * servers, and {@code SERVER} those that no NED file declares.
     */
    public enum Scope {
        RUN(""),
        OBJECT("**."),
        NETWORK("*."),
        NODE("*.node[*]."),
        VEHICLE("*.node[*]."),
        RSU("*.rsu[*]."),
        LIGHT("*.tls[*]."),
        CELLULAR("*."),
        SITE("*.gnb[*]."),
        SERVER("*.server[*]."),
        PLACELESS("*.server[*].");

        private final String prefix;

        Scope(String prefix) {
            this.prefix = prefix;
        }

        /** Whether what belongs to this scope has the keys of another. */
        public boolean includes(Scope other) {
            return other == this
                    || other == NODE && (this == VEHICLE || this == RSU || this == LIGHT || includes(PLACELESS))
                    || other == PLACELESS && this == SERVER;
        }
    }

    /** {@code OWN} is used, and not in Veins. {@code FIXED} is refused unless it is at its default. */
    public enum Support {
        USED,
        OWN,
        IGNORED,
        FIXED
    }

    public boolean isRead() {
        return support == Support.USED || support == Support.OWN;
    }

    /** As a user would write it. */
    public String written() {
        return scope.prefix + path;
    }

    public String module() {
        return path.substring(0, Math.max(0, path.lastIndexOf('.')));
    }

    public String name() {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    /** Whether an option's name is this one's, with any text for each {@code *}. */
    public boolean isNamed(String option) {
        return path.contains("*") ? option.matches(path.replace("*", ".*")) : option.equals(path);
    }

    /** That of its amounts; empty if it has none. */
    public String unit() {
        String kind = type.split(" ", -1)[0];
        return switch (kind) {
            case "bool", "string", "text", "xml", "int", "number" -> "";
            case "interval" -> "s";
            case "bitrate" -> "bps";
            default -> kind;
        };
    }

    /** Refuses a value of the wrong kind, unit or range. */
    public void check(Setting value) {
        int space = type.indexOf(' ');
        int dots = type.indexOf("..");
        String kind = space < 0 ? type : type.substring(0, space);
        double least = dots < 0 ? Double.NEGATIVE_INFINITY : Double.parseDouble(type.substring(space, dots));
        double greatest = dots < 0 || type.endsWith("..")
                ? Double.POSITIVE_INFINITY
                : Double.parseDouble(type.substring(dots + 2));
        if (value.isText() && type.endsWith("or string")) {
            return;
        }
        switch (kind) {
            case "bool" -> value.bool();
            case "string" -> value.text();
            case "xml" -> value.xml();
            case "interval" -> value.interval();
            case "bitrate" -> bitrate(value);
            case "int" -> value.integer((int) least, (int) greatest);
            case "bit" -> value.integerIn("b", (int) least, (int) greatest);
            case "number" -> value.in("", least, greatest);
            case "s" -> value.in("s", dots < 0 ? 0 : least, greatest);
            default -> value.in(kind, least, greatest);
        }
    }

    public static Bitrate bitrate(Setting value) {
        return Bitrate.of(value.in("bps"))
                .orElseThrow(() -> value.refuse(
                        "IEEE 802.11p has no bit rate of " + value, "Choose 3, 4.5, 6, 9, 12, 18, 24 or 27 Mbps."));
    }
}
