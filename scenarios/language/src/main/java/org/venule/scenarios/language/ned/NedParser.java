package org.venule.scenarios.language.ned;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ned.NedType.Gate;
import org.venule.scenarios.language.ned.NedType.Kind;
import org.venule.scenarios.language.ned.NedType.ParameterLine;
import org.venule.scenarios.language.ned.NedType.Submodule;
import org.venule.scenarios.language.ned.NedType.TypeChoice;

/** Parses a NED file by recursive descent, after the grammar in the appendix of OMNeT++'s simulation manual. */
final class NedParser {
    private static final List<String> PARAMETER_TYPES = List.of("bool", "int", "double", "string", "xml", "object");

    private final NedScanner in;
    private final NedType.Source source;
    private String packageName = "";

    private NedParser(String text, String name, @Nullable Path file) {
        in = new NedScanner(text, name, file == null ? Path.of("") : file.resolveSibling(""));
        source = new NedType.Source(file, new ArrayList<>(), new ArrayList<>());
    }

    /**
     * The types of a file, without their inner types.
     *
     * @param file null for text that is built in
     */
    static List<NedType> parse(String text, String name, @Nullable Path file) {
        return new NedParser(text, name, file).file();
    }

    private List<NedType> file() {
        List<NedType> types = source.types();
        while (!in.isAtEnd()) {
            if (in.take("package")) {
                packageName = in.dottedName();
                in.expect(";");
            } else if (in.take("import")) {
                source.imports().add(in.word("*.", "a type or a pattern"));
                in.expect(";");
            } else if (in.take("property") || in.sees("@")) {
                properties(new HashMap<>());
                in.expect(";");
            } else if (!in.take(";")) {
                types.add(type(null));
            }
        }
        return types;
    }

    private NedType type(@Nullable NedType enclosing) {
        String where = in.where();
        Kind kind = Stream.of(Kind.values())
                .filter(each -> in.take(each.name().toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> in.unexpected("import, simple, module, network, channel or an interface"));
        NedType type = new NedType(kind, in.name(), where, source, packageName, enclosing);
        if (in.take("extends")) {
            do {
                type.bases.add(in.dottedName());
            } while (kind.isInterface() && in.take(","));
        }
        if (in.take("like")) {
            do {
                type.interfaces.add(in.dottedName());
            } while (in.take(","));
        }
        in.expect("{");
        in.descend();
        type.parameters.addAll(parameters(type.properties));
        type.gates.addAll(gates());
        if (kind == Kind.MODULE || kind == Kind.NETWORK) {
            compoundSections(type);
        }
        in.ascend();
        in.expect("}");
        return type;
    }

    private void compoundSections(NedType type) {
        if (section("types")) {
            while (!in.seesEndOfSection()) {
                if (!in.take(";")) {
                    type.innerTypes.add(type(type));
                }
            }
        }
        if (section("submodules")) {
            while (!in.seesEndOfSection()) {
                type.submodules.add(submodule());
            }
        }
        if (in.take("connections")) {
            type.allowsUnconnected = in.take("allowunconnected");
            in.expect(":");
            type.connections.addAll(new ConnectionParser(in, this).connections());
        }
    }

    private boolean section(String name) {
        boolean found = in.take(name);
        if (found) {
            in.expect(":");
        }
        return found;
    }

    /** The section, whose heading is optional. */
    List<ParameterLine> parameters(Map<String, String> properties) {
        section("parameters");
        List<ParameterLine> lines = new ArrayList<>();
        while (!in.seesEndOfSection()) {
            if (in.sees("@")) {
                properties(properties);
            } else {
                lines.add(parameter());
            }
            in.expect(";");
        }
        return lines;
    }

    private ParameterLine parameter() {
        String where = in.where();
        boolean isVolatile = in.take("volatile");
        String type = PARAMETER_TYPES.stream().filter(in::take).findFirst().orElse("");
        String name = type.isEmpty() ? in.pattern() : in.name();
        if (type.isEmpty() && in.seesName()) {
            throw new InputException(
                    where, "'" + name + "' is no type of a parameter", "Write bool, int, double, string or xml.");
        }
        Map<String, String> properties = new HashMap<>();
        properties(properties);
        String value = "";
        boolean isDefault = false;
        if (in.take("=")) {
            isDefault = takeDefault();
            value = isDefault
                    ? in.closedBy(")", name).value()
                    : in.expression(name, ";", "@").value();
            properties(properties);
        }
        String unit = properties.getOrDefault("unit", "");
        return new ParameterLine(in.entry(name, value, where), type, unit, isVolatile, isDefault);
    }

    private boolean takeDefault() {
        int mark = in.mark();
        boolean found = in.take("default") && in.take("(");
        if (!found) {
            in.reset(mark);
        }
        return found;
    }

    private void properties(Map<String, String> properties) {
        while (in.take("@")) {
            String name = in.word(":.-", "the name of a property");
            if (in.take("[")) {
                name += "[" + in.balanced("]") + "]";
                in.expect("]");
            }
            String where = in.where();
            String value = in.take("(") ? in.propertyValue() : "";
            if (name.equals("display")) {
                DisplayString.check(value, where);
            }
            properties.put(name, value);
        }
    }

    private List<Gate> gates() {
        List<Gate> gates = new ArrayList<>();
        if (section("gates")) {
            while (!in.seesEndOfSection()) {
                String where = in.where();
                String direction = Stream.of("input", "output", "inout")
                        .filter(in::take)
                        .findFirst()
                        .orElse(null);
                String name = in.name();
                boolean isVector = in.take("[");
                Entry size = isVector && !in.take("]") ? in.closedBy("]", "the size of " + name) : null;
                Map<String, String> properties = new HashMap<>();
                properties(properties);
                boolean isLoose = NedType.isSet(properties, "loose") || NedType.isSet(properties, "directIn");
                gates.add(new Gate(name, where, direction, isVector, isLoose, size));
                in.expect(";");
            }
        }
        return gates;
    }

    private Submodule submodule() {
        String where = in.where();
        String name = in.name();
        Entry size = in.take("[") ? in.closedBy("]", "the size of " + name) : null;
        in.expect(":");
        TypeChoice type = typeChoice(name);
        Entry condition = in.take("if") ? in.expression("the condition of " + name, ";", "{") : null;
        Map<String, String> properties = new HashMap<>();
        List<ParameterLine> parameters = List.of();
        List<Gate> gates = List.of();
        if (in.take("{")) {
            parameters = parameters(properties);
            gates = gates();
            in.expect("}");
            in.take(";");
        } else {
            in.expect(";");
        }
        return new Submodule(name, where, size, type, condition, properties, parameters, gates);
    }

    TypeChoice typeChoice(String owner) {
        String where = in.where();
        if (!in.take("<")) {
            return new TypeChoice(in.dottedName(), null, false);
        }
        String key = owner + ".typename";
        boolean isDefault = takeDefault();
        Entry chooser = isDefault ? in.closedBy(")", key) : in.entry(key, beforeLike(), where);
        if (isDefault) {
            in.expect(">");
        }
        in.expect("like");
        return new TypeChoice(in.dottedName(), chooser, isDefault);
    }

    /** The expression may compare with the sign that ends it, so the keyword after that sign delimits it. */
    private String beforeLike() {
        String text = in.balanced("like", ";");
        if (!text.endsWith(">")) {
            throw in.unexpected("'> like'");
        }
        return text.substring(0, text.length() - 1).strip();
    }
}
