package org.venule.scenarios.language.ini;

import java.util.ArrayList;
import java.util.List;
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
    private final List<Choice> lines = new ArrayList<>();
    private final List<Choice> defaults = new ArrayList<>();
    private final List<Choice> all = new ArrayList<>();
    private final RuleIndex lineIndex;
    private final RuleIndex defaultIndex;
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
        lineIndex = indexOf(lines);
        defaultIndex = indexOf(defaults);
        all.addAll(lines);
        all.addAll(defaults);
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
        Choice choice = first(lines, lineIndex, index);
        if (choice == null || choice.expression == null) {
            choice = first(defaults, defaultIndex, index);
        }
        return choice == null
                ? Optional.empty()
                : valueOf(choice, index).map(value -> value.isDefault() ? value : type.convert(value));
    }

    private RuleIndex indexOf(List<Choice> choices) {
        return new RuleIndex(choices.stream().map(Choice::rule).toList(), index -> fullPath(path, index));
    }

    private static @Nullable Choice first(List<Choice> choices, RuleIndex rules, int index) {
        int position = rules.first(index);
        return position < choices.size() ? choices.get(position) : null;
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
}
