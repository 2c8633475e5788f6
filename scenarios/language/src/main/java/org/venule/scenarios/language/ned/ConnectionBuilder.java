package org.venule.scenarios.language.ned;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Names.Step;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.ned.ModuleTemplate.Declaration;
import org.venule.scenarios.language.ned.NedConnection.Endpoint;
import org.venule.scenarios.language.ned.NedType.Arrow;
import org.venule.scenarios.language.ned.NedType.Clause;
import org.venule.scenarios.language.ned.NedType.Connections;
import org.venule.scenarios.language.ned.NedType.End;
import org.venule.scenarios.language.ned.NedType.Group;
import org.venule.scenarios.language.ned.NedType.ParameterLine;
import org.venule.scenarios.language.ned.NedType.Submodule;
import org.venule.scenarios.language.ned.NedType.TypeChoice;

/** Unrolls the {@code connections} of one compound module, those of the types that it extends first. */
final class ConnectionBuilder {
    private static final TypeChoice IDEAL = new TypeChoice("ned.IdealChannel", null, false);

    private final NedModule compound;
    private final NetworkSize size;
    private final Map<Endpoint, Integer> grownGates;
    private final Map<Endpoint, NedConnection> bySource = new LinkedHashMap<>();
    private final Map<Endpoint, NedConnection> byTarget = new HashMap<>();
    private final Map<Endpoint, Integer> firstFree = new HashMap<>();

    /** @param grownGates is told the size to which {@code ++} brings each vector of gates */
    ConnectionBuilder(NedModule compound, NetworkSize size, Map<Endpoint, Integer> grownGates) {
        this.compound = compound;
        this.size = size;
        this.grownGates = grownGates;
    }

    /** Whether some connection within a compound module adds to a submodule's vector of gates. */
    static boolean mayGrow(NedModule compound, String submodule, String gate) {
        return compound.template().chain().stream()
                .flatMap(NedType::arrows)
                .flatMap(arrow -> Stream.of(arrow.from(), arrow.to()))
                .anyMatch(end -> end.takesNext()
                        && submodule.equals(end.module())
                        && end.gate().equals(gate));
    }

    ConnectionBuilder build() {
        for (NedType type : compound.template().chain()) {
            type.connections.forEach(each -> unroll(each, 0, type, Map.of()));
        }
        return this;
    }

    /** The connections, if no gate lacks one or the type allows that. */
    List<NedConnection> checked() {
        if (compound.isCompound() && compound.template().chain().stream().noneMatch(type -> type.allowsUnconnected)) {
            checkGatesOf(compound);
            compound.submodules().forEach(this::checkGatesOf);
        }
        return List.copyOf(bySource.values());
    }

    private void checkGatesOf(NedModule module) {
        boolean isInside = module.equals(compound);
        for (String name : module.template().gateNames()) {
            Gates gates = Gates.find(module.template(), name).orElseThrow();
            int count = gates.mayStayOpen() && !isInside ? 0 : count(module, name, gates);
            for (String half : gates.direction().equals("inout") ? List.of("$i", "$o") : List.of("")) {
                for (int index = 0; index < count; index++) {
                    Endpoint end = new Endpoint(module, name, half, gates.isVector() ? index : -1);
                    if (connectionAt(end) == null) {
                        throw new InputException(
                                isInside ? compound.type().orElseThrow().where() : module.where(),
                                "the gate " + end + " is not connected" + (isInside ? " inside" : ""),
                                "Connect it, or write 'connections allowunconnected:' in " + compound.typeName() + ".");
                    }
                }
            }
        }
    }

    private int count(NedModule module, String name, Gates gates) {
        return Math.max(gates.size(module).orElse(0), module.template().network.grownSize(module, name));
    }

    private @Nullable NedConnection connectionAt(Endpoint end) {
        return bySource.getOrDefault(end, byTarget.get(end));
    }

    private Setting evaluate(Entry expression, Map<String, Integer> loops) {
        ModuleTemplate template = compound.template();
        return compound.evaluate(expression, template.names(false, loops, new Stage(template, "")));
    }

    private void unroll(Connections connections, int clause, NedType owner, Map<String, Integer> loops) {
        if (connections instanceof Arrow arrow) {
            connect(arrow, owner, loops);
        } else if (connections instanceof Group group) {
            if (clause == group.clauses().size()) {
                group.members().forEach(member -> unroll(member, 0, owner, loops));
            } else {
                roundsOf(group.clauses().get(clause), loops).forEach(each -> unroll(group, clause + 1, owner, each));
            }
        }
    }

    private List<Map<String, Integer>> roundsOf(Clause clause, Map<String, Integer> loops) {
        Setting from = evaluate(clause.from(), loops);
        String variable = clause.variable();
        if (variable == null) {
            return from.bool() ? List.of(loops) : List.of();
        }
        long first = from.integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
        long last = evaluate(clause.to(), loops).integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
        size.addRounds(Math.max(0, last - first + 1), clause.to().where());
        List<Map<String, Integer>> all = new ArrayList<>();
        for (long value = first; value <= last; value++) {
            Map<String, Integer> round = new TreeMap<>(loops);
            round.put(variable, (int) value);
            all.add(round);
        }
        return all;
    }

    private void connect(Arrow arrow, NedType owner, Map<String, Integer> loops) {
        size.add(arrow.bothWays() ? 2 : 1, arrow.where());
        Endpoint from = endpoint(arrow, arrow.from(), true, loops);
        Endpoint to = endpoint(arrow, arrow.to(), false, loops);
        add(new NedConnection(from, to, channel(arrow, from, owner, loops), arrow.where()), arrow);
        if (arrow.bothWays()) {
            Endpoint back = otherHalf(to);
            add(new NedConnection(back, otherHalf(from), channel(arrow, back, owner, loops), arrow.where()), arrow);
        }
    }

    private static Endpoint otherHalf(Endpoint end) {
        return new Endpoint(end.module(), end.gate(), end.half().equals("$i") ? "$o" : "$i", end.index());
    }

    /** With {@code @reconnect}, it takes the place of the connections that its gates have. */
    private void add(NedConnection connection, Arrow arrow) {
        for (Endpoint end : List.of(connection.from(), connection.to())) {
            NedConnection earlier = connectionAt(end);
            if (earlier != null && !NedType.isSet(arrow.properties(), "reconnect")) {
                throw new InputException(
                        arrow.where(),
                        "the gate " + end + " is connected already, at " + earlier.where(),
                        "Use another gate. With gate++, a vector of gates grows as needed.");
            } else if (earlier != null) {
                bySource.remove(earlier.from());
                byTarget.remove(earlier.to());
                for (Endpoint freed : List.of(earlier.from(), earlier.to())) {
                    firstFree.merge(at(freed, -1), Math.max(0, freed.index()), Math::min);
                }
            }
        }
        bySource.put(connection.from(), connection);
        byTarget.put(connection.to(), connection);
    }

    private static Endpoint at(Endpoint vector, int index) {
        return new Endpoint(vector.module(), vector.gate(), vector.half(), index);
    }

    private Endpoint endpoint(Arrow arrow, End end, boolean isSource, Map<String, Integer> loops) {
        Entry line = new Entry("the gate", end.gate(), arrow.where(), Path.of(""));
        String name = end.module();
        NedModule module =
                name == null ? compound : compound.submodule(new Step(name, index(end.moduleIndex(), loops)), line);
        // Seen from within, the compound module's input is a source.
        boolean isOutput = isSource == (name != null);
        Gates gates = module.type().isEmpty()
                ? impliedGates(arrow, end, isOutput)
                : Gates.find(module.template(), end.gate())
                        .orElseThrow(() -> line.refuse(
                                module.path() + " has no such gate",
                                "Declare it under gates, as in 'inout " + end.gate() + "[];'."));
        checkDirection(arrow, end, gates, isOutput, line);
        String half = gates.direction().equals("inout") ? isOutput ? "$o" : "$i" : "";
        if (gates.isVector() != (end.takesNext() || end.gateIndex() != null)) {
            throw line.refuse(
                    gates.isVector() ? "it is a vector" : "it is no vector",
                    gates.isVector() ? "Give an index, or ++ for the next free gate." : "Leave out the index.");
        }
        Endpoint vector = new Endpoint(module, end.gate(), half, -1);
        int index = end.takesNext() ? nextFree(vector) : index(end.gateIndex(), loops);
        if (end.takesNext() && name != null) {
            grownGates.merge(new Endpoint(module, end.gate(), "", -1), index + 1, Math::max);
        } else if (index >= 0 && index >= count(module, end.gate(), gates)) {
            throw line.refuse(
                    module.path() + " has only " + count(module, end.gate(), gates) + " of these, so there is no "
                            + end.gate() + "[" + index + "]",
                    name == null
                            ? "Give the vector a size, or connect more of its gates from outside."
                            : "Give the vector a size, or write " + end.gate() + "++.");
        }
        return at(vector, index);
    }

    /** A type that only a string names has no declaration, so it has all gates that are asked of it. */
    private static Gates impliedGates(Arrow arrow, End end, boolean isOutput) {
        return new Gates(
                arrow.bothWays() || !end.half().isEmpty() ? "inout" : isOutput ? "output" : "input",
                end.gateIndex() != null || end.takesNext(),
                end.gateIndex() == null ? null : new Entry("", "" + NetworkSize.MAX_PARTS, "", Path.of("")),
                false,
                true);
    }

    private static void checkDirection(Arrow arrow, End end, Gates gates, boolean isOutput, Entry line) {
        String needed = arrow.bothWays() ? "inout" : isOutput ? "output" : "input";
        String found = !gates.direction().equals("inout") || end.half().isEmpty()
                ? gates.direction()
                : end.half().equals("o") ? "output" : "input";
        if (!found.equals(needed)) {
            throw line.refuse(
                    "it is an " + found + " gate, and this arrow needs an " + needed + " gate",
                    "Connect inout gates with <-->, and an output to an input with -->.");
        }
    }

    private int nextFree(Endpoint vector) {
        int index = firstFree.getOrDefault(vector, 0);
        while (connectionAt(at(vector, index)) != null) {
            index++;
        }
        firstFree.put(vector, index);
        return index;
    }

    private int index(@Nullable Entry expression, Map<String, Integer> loops) {
        return expression == null ? Step.NO_INDEX : evaluate(expression, loops).integer(0, Integer.MAX_VALUE);
    }

    /** A channel's path goes through the gate at which it starts. */
    private NedModule channel(Arrow arrow, Endpoint from, NedType owner, Map<String, Integer> loops) {
        String outer = compound.path();
        String segment =
                from.toString().substring(outer.isEmpty() ? 0 : outer.length() + 1) + "." + arrow.channelName();
        TypeChoice choice = arrow.channel().name().isEmpty() ? impliedType(arrow) : arrow.channel();
        ModuleTemplate parent = compound.template();
        Optional<String> chosen = choice.chooser() == null
                ? Optional.empty()
                : parent.typeParameter(segment, choice, loops)
                        .at(compound.index())
                        .map(Setting::text);
        ModuleTemplate channel =
                parent.create(segment, declaration(arrow, choice, arrow.parameters(), owner), chosen.orElse(""), loops);
        channel.checkInterfaceIs(NedType.Kind.CHANNELINTERFACE);
        if (chosen.isPresent() && channel.isOmitted()) {
            channel = parent.create(segment, declaration(arrow, IDEAL, List.of(), owner), "", loops);
        }
        NedType type = channel.type;
        if (type == null || type.kind() != NedType.Kind.CHANNEL) {
            throw new InputException(
                    arrow.where(),
                    "'" + channel.typeName + "' is no type of a channel",
                    "Name a channel, such as ned.DatarateChannel.");
        }
        return new NedModule(channel, compound.index());
    }

    private static Declaration declaration(Arrow arrow, TypeChoice type, List<ParameterLine> lines, NedType owner) {
        return new Declaration(
                new Submodule(
                        arrow.channelName(), arrow.where(), null, type, null, arrow.properties(), lines, List.of()),
                owner);
    }

    private static TypeChoice impliedType(Arrow arrow) {
        if (arrow.parameters().isEmpty()) {
            return IDEAL;
        }
        Set<String> names =
                arrow.parameters().stream().map(line -> line.entry().key()).collect(Collectors.toSet());
        String type = Set.of("delay", "disabled").containsAll(names) ? "DelayChannel" : "DatarateChannel";
        return new TypeChoice("ned." + type, null, false);
    }
}
