package org.venule.scenarios.language.ned;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ned.NedType.Arrow;
import org.venule.scenarios.language.ned.NedType.Clause;
import org.venule.scenarios.language.ned.NedType.Connections;
import org.venule.scenarios.language.ned.NedType.End;
import org.venule.scenarios.language.ned.NedType.Group;
import org.venule.scenarios.language.ned.NedType.ParameterLine;
import org.venule.scenarios.language.ned.NedType.TypeChoice;

/** Parses the {@code connections} section of a NED type. */
record ConnectionParser(NedScanner in, NedParser parser) {
    private static final List<String> ARROWS = List.of("<-->", "-->", "<--");

    /** All up to the closing brace. */
    List<Connections> connections() {
        in.descend();
        List<Connections> all = new ArrayList<>();
        while (!in.isAtEnd() && !in.sees("}")) {
            List<Clause> before = clauses();
            if (!before.isEmpty() || in.sees("{")) {
                in.expect("{");
                all.add(new Group(before, connections()));
                in.expect("}");
                in.take(";");
            } else {
                Arrow arrow = arrow();
                all.add(new Group(clauses(), List.of(arrow)));
                in.expect(";");
            }
        }
        in.ascend();
        return all;
    }

    private List<Clause> clauses() {
        List<Clause> clauses = new ArrayList<>();
        while ((clauses.isEmpty() || in.take(",")) && (in.sees("for") || in.sees("if"))) {
            in.descend();
            if (in.take("if")) {
                Entry condition = in.expression("the condition", ";", ",", "{");
                clauses.add(new Clause(null, condition, condition));
            } else {
                in.expect("for");
                String variable = in.name();
                in.expect("=");
                Entry from = in.closedBy("..", "the first " + variable);
                clauses.add(new Clause(variable, from, in.expression("the last " + variable, ";", ",", "{")));
            }
        }
        clauses.forEach(clause -> in.ascend());
        return clauses;
    }

    private Arrow arrow() {
        String where = in.where();
        End left = end();
        String arrow =
                ARROWS.stream().filter(in::take).findFirst().orElseThrow(() -> in.unexpected("'-->', '<--' or '<-->'"));
        String name = "channel";
        TypeChoice channel = new TypeChoice("", null, false);
        Map<String, String> properties = new HashMap<>();
        List<ParameterLine> parameters = List.of();
        if (seesChannel(arrow)) {
            name = channelName();
            if (!in.sees("{") && !in.sees(arrow)) {
                channel = parser.typeChoice(name);
            }
            if (in.take("{")) {
                parameters = parser.parameters(properties);
                in.expect("}");
            }
            in.expect(arrow);
        }
        End right = end();
        boolean leftward = arrow.equals("<--");
        return new Arrow(
                where,
                leftward ? right : left,
                leftward ? left : right,
                arrow.equals("<-->"),
                name,
                channel,
                properties,
                parameters);
    }

    /** A channel's type and a gate are both dotted names, so what follows tells them apart. */
    private boolean seesChannel(String arrow) {
        if (!in.seesName()) {
            return in.sees("{") || in.sees("<");
        }
        int mark = in.mark();
        in.dottedName();
        boolean isChannel = in.sees(":") || in.sees("{") || in.sees(arrow);
        in.reset(mark);
        return isChannel;
    }

    private String channelName() {
        int mark = in.mark();
        String name = in.seesName() ? in.name() : "";
        if (!name.isEmpty() && in.take(":")) {
            return name;
        }
        in.reset(mark);
        return "channel";
    }

    private End end() {
        int mark = in.mark();
        String module = in.name();
        Entry moduleIndex = in.take("[") ? in.closedBy("]", "the index of " + module) : null;
        boolean hasModule = in.take(".");
        if (!hasModule) {
            in.reset(mark);
        }
        String gate = in.name();
        String half = in.take("$") ? in.name() : "";
        Entry gateIndex = in.take("[") ? in.closedBy("]", "the index of " + gate) : null;
        return new End(
                hasModule ? module : null,
                hasModule ? moduleIndex : null,
                gate,
                half,
                gateIndex,
                gateIndex == null && in.take("++"));
    }
}
