package org.venule.scenarios.language.ned;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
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
import org.venule.scenarios.language.ned.NedType.Submodule;
import org.venule.scenarios.language.ned.NedType.TypeChoice;

/** Unrolls the {@code connections} of one compound module, those of the types that it extends first. */
final class ConnectionBuilder {
    /** Of all loops of a module together. */
    static final int MAX_ROUNDS = 200_000;

    private final NedModule compound;
    private final List<NedConnection> built = new ArrayList<>();
    private final Map<Endpoint, String> taken = new HashMap<>();
    private final Map<Endpoint, Integer> firstFree = new HashMap<>();
    private int rounds;

    ConnectionBuilder(NedModule compound) {
        this.compound = compound;
    }

    List<NedConnection> build() {
        for (NedType type : compound.template().chain()) {
            type.connections.forEach(each -> unroll(each, 0, type, Map.of()));
        }
        return built;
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
        Setting from = compound.evaluate(clause.from(), false, loops);
        String variable = clause.variable();
        if (variable == null) {
            return from.bool() ? List.of(loops) : List.of();
        }
        long first = from.integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
        long last = compound.evaluate(clause.to(), false, loops).integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
        if (rounds + last - first >= MAX_ROUNDS) {
            throw clause.to().refuse("the loops run more than " + MAX_ROUNDS + " times", "Connect fewer modules.");
        }
        List<Map<String, Integer>> all = new ArrayList<>();
        for (long value = first; value <= last; value++, rounds++) {
            Map<String, Integer> round = new TreeMap<>(loops);
            round.put(variable, (int) value);
            all.add(round);
        }
        return all;
    }

    private void connect(Arrow arrow, NedType owner, Map<String, Integer> loops) {
        Endpoint from = endpoint(arrow, arrow.from(), true, loops);
        taken.put(from, arrow.where());
        Endpoint to = endpoint(arrow, arrow.to(), false, loops);
        taken.put(to, arrow.where());
        built.add(new NedConnection(from, to, channel(arrow, from, owner, loops), arrow.where()));
        if (arrow.bothWays()) {
            Endpoint back = claim(otherHalf(to), arrow);
            built.add(new NedConnection(
                    back, claim(otherHalf(from), arrow), channel(arrow, back, owner, loops), arrow.where()));
        }
    }

    private static Endpoint otherHalf(Endpoint end) {
        return new Endpoint(end.module(), end.gate(), end.half().equals("$i") ? "$o" : "$i", end.index());
    }

    private Endpoint claim(Endpoint end, Arrow arrow) {
        String earlier = taken.putIfAbsent(end, arrow.where());
        if (earlier != null) {
            throw new InputException(
                    arrow.where(),
                    "the gate " + end + " is connected already, at " + earlier,
                    "Use another gate. With gate++, a vector of gates grows as needed.");
        }
        return end;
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
        } else if (end.takesNext()) {
            return nextFree(new Endpoint(module, end.gate(), half, -1));
        }
        int index = index(end.gateIndex(), loops);
        int size = gates.size(module).orElse(0);
        if (index >= size && !taken.containsKey(new Endpoint(module, end.gate(), half, index))) {
            throw line.refuse(
                    module.path() + " has only " + size + " of these, so there is no " + end.gate() + "[" + index + "]",
                    "Give the vector a size, or write " + end.gate() + "++.");
        }
        return claim(new Endpoint(module, end.gate(), half, index), arrow);
    }

    /** A type that only a string names has no declaration, so it has all gates that are asked of it. */
    private static Gates impliedGates(Arrow arrow, End end, boolean isOutput) {
        return new Gates(
                arrow.bothWays() || !end.half().isEmpty() ? "inout" : isOutput ? "output" : "input",
                end.gateIndex() != null || end.takesNext(),
                end.gateIndex() == null ? null : new Entry("", "" + MAX_ROUNDS, "", Path.of("")),
                false);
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

    private Endpoint nextFree(Endpoint vector) {
        int index = firstFree.getOrDefault(vector, 0);
        while (taken.containsKey(new Endpoint(vector.module(), vector.gate(), vector.half(), index))) {
            index++;
        }
        firstFree.put(vector, index + 1);
        return new Endpoint(vector.module(), vector.gate(), vector.half(), index);
    }

    private int index(@Nullable Entry expression, Map<String, Integer> loops) {
        return expression == null
                ? Step.NO_INDEX
                : compound.evaluate(expression, false, loops).integer(0, Integer.MAX_VALUE);
    }

    /** A channel's path goes through the gate at which it starts. */
    private NedModule channel(Arrow arrow, Endpoint from, NedType owner, Map<String, Integer> loops) {
        String outer = compound.path();
        String segment =
                from.toString().substring(outer.isEmpty() ? 0 : outer.length() + 1) + "." + arrow.channelName();
        TypeChoice choice = arrow.channel().name().isEmpty() ? impliedType(arrow) : arrow.channel();
        ModuleTemplate parent = compound.template();
        String chosen = choice.chooser() == null
                ? ""
                : parent.typeParameter(segment, choice, loops)
                        .at(compound.index())
                        .map(Setting::text)
                        .orElse("");
        Submodule line = new Submodule(
                arrow.channelName(), arrow.where(), null, choice, null, false, arrow.parameters(), List.of());
        ModuleTemplate channel = parent.create(segment, new Declaration(line, owner), chosen, loops);
        NedType type = channel.type;
        if (type == null || type.kind() != NedType.Kind.CHANNEL) {
            throw new InputException(
                    arrow.where(),
                    "'" + channel.typeName + "' is no type of a channel",
                    "Name a channel, such as ned.DatarateChannel.");
        }
        return new NedModule(channel, compound.index());
    }

    private static TypeChoice impliedType(Arrow arrow) {
        Set<String> names =
                arrow.parameters().stream().map(line -> line.entry().key()).collect(Collectors.toSet());
        String type = names.isEmpty()
                ? "IdealChannel"
                : Set.of("delay", "disabled").containsAll(names) ? "DelayChannel" : "DatarateChannel";
        return new TypeChoice("ned." + type, null, false);
    }
}
