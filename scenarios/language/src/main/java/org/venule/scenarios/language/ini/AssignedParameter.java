package org.venule.scenarios.language.ini;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.venule.core.random.RandomStream;

/**
 * A parameter whose value for a node comes from the first line that matches it, or else from the first default that
 * does, in the unit of its declaration. Values that depend on neither the index nor chance are
 * computed once, here. Immutable.
 */
final class AssignedParameter implements Parameter {
    /** A line that may apply. The pattern is null if it applies to every index. */
    record Rule(Assignment line, @Nullable KeyPattern pattern) {}

    /** Without an expression, the line leaves the value to the defaults. */
    private record Choice(
            Rule rule,
            @Nullable Expression expression,
            @Nullable Setting constant) {}

    private static final Pattern UNQUOTED_TYPE = Pattern.compile("[\\p{L}\\w.]*+");

    private final Configuration run;
    private final String network;
    private final String path;
    private final DeclaredType type;
    private final Choices lines = new Choices();
    private final Choices defaults = new Choices();
    private final List<Choice> all = new ArrayList<>();
    private final boolean isComputed;

    /** Made on first use. Each node of a NED type asks for those of its applications' types. */
    private volatile @Nullable List<Setting> samples;

    AssignedParameter(Configuration run, String path, List<Rule> rules, List<Rule> fallbacks, DeclaredType type) {
        this.run = run;
        network = run.network();
        this.path = path;
        this.type = type;
        for (Rule rule : rules) {
            lines.add(compile(rule));
        }
        if (mayLeaveOpen(rules)) {
            for (Rule rule : fallbacks) {
                defaults.add(compile(rule));
            }
        }
        all.addAll(lines.inOrder);
        all.addAll(defaults.inOrder);
        isComputed = all.stream().anyMatch(choice -> choice.expression != null && choice.constant == null);
    }

    /** Whether some index may get no value from these rules. */
    static boolean mayLeaveOpen(List<Rule> rules) {
        for (Rule rule : rules) {
            if (!rule.line.entry().setsValue()) {
                return true;
            }
        }
        return rules.isEmpty() || rules.get(rules.size() - 1).pattern != null;
    }

    private Choice compile(Rule rule) {
        Entry entry = rule.line.entry();
        Names names = rule.line.names();
        if (!entry.setsValue()) {
            return new Choice(rule, null, null);
        }
        boolean isInIniFile = rule.line.module() == null;
        Expression expression = isInIniFile
                        && Configuration.choosesType(path)
                        && UNQUOTED_TYPE.matcher(entry.value()).matches()
                ? new Expression.Literal(new Value.Text(entry.value()))
                : names == null ? ExpressionParser.parse(entry) : Reference.parse(entry, names);
        return new Choice(rule, expression, expression.varies() ? null : evaluate(expression, rule.line, 0));
    }

    @Override
    public boolean isComputed() {
        return isComputed;
    }

    @Override
    public boolean isSameForAll() {
        return !isComputed && all.stream().allMatch(choice -> choice.rule.pattern == null);
    }

    @Override
    public List<Setting> samples() {
        List<Setting> known = samples;
        if (known == null) {
            known = all.stream().flatMap(choice -> sampleOf(choice).stream()).toList();
            samples = known;
        }
        return known;
    }

    private Optional<Setting> sampleOf(Choice choice) {
        KeyPattern pattern = choice.rule.pattern;
        return valueOf(choice, pattern == null ? 0 : Math.max(0, pattern.highestNamedIndex()));
    }

    @Override
    public Optional<Setting> at(int index) {
        Choice choice = lines.first(index);
        if (choice == null || choice.expression == null) {
            choice = defaults.first(index);
        }
        return choice == null
                ? Optional.empty()
                : valueOf(choice, index).map(value -> value.isDefault() ? value : type.convert(value));
    }

    private Optional<Setting> valueOf(Choice choice, int index) {
        if (choice.constant != null || choice.expression == null) {
            return Optional.ofNullable(choice.constant);
        }
        return Optional.of(evaluate(choice.expression, choice.rule.line, index));
    }

    private Setting evaluate(Expression expression, Assignment line, int index) {
        String module = line.module();
        String standsAt = module == null ? path : module.isEmpty() ? "value" : module + ".value";
        RandomStream random = new RandomStream(RandomStream.key(run.seedSet(), index, path));
        Scope scope = new Scope(line.entry(), fullPath(standsAt, index), random, run.inputs(), 0);
        Setting value = new Setting(expression.evaluate(scope), line.entry());
        return value.isDefault() ? value : type.convertIfItFits(value);
    }

    private String fullPath(String below, int index) {
        return network + "." + below.replace(String.valueOf(KeyPattern.ANY_INDEX), Integer.toString(index));
    }

    /** Those that spell out one index are filed under it, so no node tries the lines of all other nodes. */
    private final class Choices {
        final List<Choice> inOrder = new ArrayList<>();
        private final Map<Integer, List<Integer>> forOneIndex = new HashMap<>();
        private final List<Integer> forOthers = new ArrayList<>();

        void add(Choice choice) {
            int only = choice.rule.pattern == null ? -1 : choice.rule.pattern.onlyIndex();
            List<Integer> positions =
                    only < 0 ? forOthers : forOneIndex.computeIfAbsent(only, first -> new ArrayList<>());
            positions.add(inOrder.size());
            inOrder.add(choice);
        }

        @Nullable
        Choice first(int index) {
            int own = firstBefore(inOrder.size(), forOneIndex.getOrDefault(index, List.of()), index);
            int position = firstBefore(own, forOthers, index);
            return position < inOrder.size() ? inOrder.get(position) : null;
        }

        /** The first of some positions whose line applies, or else the end. */
        private int firstBefore(int end, List<Integer> positions, int index) {
            for (int i = 0; i < positions.size() && positions.get(i) < end; i++) {
                KeyPattern pattern = inOrder.get(positions.get(i)).rule.pattern;
                if (pattern == null || pattern.matches(fullPath(path, index))) {
                    return positions.get(i);
                }
            }
            return end;
        }
    }
}
