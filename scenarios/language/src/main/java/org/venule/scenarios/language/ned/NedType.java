package org.venule.scenarios.language.ned;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.scenarios.language.ini.Entry;

/** A type as its file declares it, without what it inherits. Only the parser changes it. */
public final class NedType {
    /** The keyword that declares a type. */
    public enum Kind {
        SIMPLE,
        MODULE,
        NETWORK,
        MODULEINTERFACE,
        CHANNEL,
        CHANNELINTERFACE;

        boolean isModule() {
            return this == SIMPLE || this == MODULE || this == NETWORK;
        }

        boolean isInterface() {
            return this == MODULEINTERFACE || this == CHANNELINTERFACE;
        }
    }

    /** What the types of one file share. {@code file} is null for types that are built in. */
    record Source(@Nullable Path file, List<String> imports, List<NedType> types) {}

    /**
     * A line of a {@code parameters} section.
     *
     * @param entry the name or pattern with the expression, which is empty if there is none
     * @param type the keyword of a line that adds a parameter, and else empty
     * @param unit that of {@code @unit}, or empty
     */
    record ParameterLine(Entry entry, String type, String unit, boolean isVolatile, boolean isDefault) {
        boolean declares() {
            return !type.isEmpty();
        }

        boolean isPattern() {
            return entry.key().indexOf('.') >= 0;
        }

        boolean hasValue() {
            return !entry.value().isEmpty();
        }
    }

    /** A line of a {@code gates} section. */
    record Gate(
            String name,
            String where,
            @Nullable String direction,
            boolean isVector,
            boolean isLoose,
            @Nullable Entry size) {}

    /**
     * The type of a submodule or a channel.
     *
     * @param name the type, or with {@code like} the interface; empty for a channel without a type
     * @param chooser what stands between the angle brackets, or null without {@code like}
     */
    record TypeChoice(String name, @Nullable Entry chooser, boolean isDefault) {}

    /** An entry of a {@code submodules} section. */
    record Submodule(
            String name,
            String where,
            @Nullable Entry size,
            TypeChoice type,
            @Nullable Entry condition,
            Map<String, String> properties,
            List<ParameterLine> parameters,
            List<Gate> gates) {}

    /** One end of a connection. Without a module, it is a gate of the type itself. */
    record End(
            @Nullable String module,
            @Nullable Entry moduleIndex,
            String gate,
            String half,
            @Nullable Entry gateIndex,
            boolean takesNext) {}

    /** A loop, or without a variable the condition {@code from}. */
    record Clause(@Nullable String variable, Entry from, Entry to) {}

    /** An entry of a {@code connections} section. */
    sealed interface Connections {}

    /** Connections under loops and conditions. */
    record Group(List<Clause> clauses, List<Connections> members) implements Connections {}

    /** An arrow from one gate to another, or both ways. */
    record Arrow(
            String where,
            End from,
            End to,
            boolean bothWays,
            String channelName,
            TypeChoice channel,
            Map<String, String> properties,
            List<ParameterLine> parameters)
            implements Connections {}

    final Source source;
    final @Nullable NedType enclosing;
    final String packageName;
    final List<String> bases = new ArrayList<>();
    final List<String> interfaces = new ArrayList<>();
    final Map<String, String> properties = new HashMap<>();
    final List<ParameterLine> parameters = new ArrayList<>();
    final List<Gate> gates = new ArrayList<>();
    final List<NedType> innerTypes = new ArrayList<>();
    final List<Submodule> submodules = new ArrayList<>();
    final List<Connections> connections = new ArrayList<>();
    boolean allowsUnconnected;

    private final Kind kind;
    private final String name;
    private final String where;

    NedType(Kind kind, String name, String where, Source source, String packageName, @Nullable NedType enclosing) {
        this.kind = kind;
        this.name = name;
        this.where = where;
        this.source = source;
        this.packageName = packageName;
        this.enclosing = enclosing;
    }

    /** Whether a property such as {@code @loose} is there, and not false. */
    static boolean isSet(Map<String, String> properties, String name) {
        return !properties.getOrDefault(name, "false").equals("false");
    }

    /** All arrows, under whatever loops and conditions. */
    Stream<Arrow> arrows() {
        return connections.stream().flatMap(NedType::arrowsIn);
    }

    private static Stream<Arrow> arrowsIn(Connections entry) {
        return entry instanceof Group group
                ? group.members().stream().flatMap(NedType::arrowsIn)
                : Stream.of((Arrow) entry);
    }

    public Kind kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    public String qualifiedName() {
        String outer = enclosing == null ? packageName : enclosing.qualifiedName();
        return outer.isEmpty() ? name : outer + "." + name;
    }

    /** Its file and line. */
    public String where() {
        return where;
    }

    /** Empty for a type that is built in. */
    public Optional<Path> file() {
        return Optional.ofNullable(source.file());
    }

    @Override
    public String toString() {
        return qualifiedName();
    }
}
