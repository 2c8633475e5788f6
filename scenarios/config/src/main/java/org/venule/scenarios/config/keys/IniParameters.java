package org.venule.scenarios.config.keys;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.venule.core.app.Parameters;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ini.Setting;

/**
 * The keys below one module of a node, such as {@code appl}, or below the first of several that has them.
 *
 * @param givenTexts the strings that Venule itself sets, by their names
 */
public record IniParameters(
        OpenKeys keys, String nodeName, List<String> modules, int index, Map<String, String> givenTexts)
        implements Parameters {
    public IniParameters(OpenKeys keys, String nodeName, List<String> modules, int index) {
        this(keys, nodeName, modules, index, Map.of());
    }

    private Optional<Setting> find(String name) {
        Optional<Setting> found = Optional.empty();
        for (int i = 0; found.isEmpty() && i < modules.size(); i++) {
            found = keys.find(modules.get(i) + "." + name, index);
        }
        return found;
    }

    @Override
    public boolean flag(String name, boolean fallback) {
        return find(name).map(Setting::bool).orElse(fallback);
    }

    @Override
    public long integer(String name, long fallback) {
        return find(name).map(Setting::longInteger).orElse(fallback);
    }

    @Override
    public double number(String name, double fallback) {
        return quantity(name, "", fallback);
    }

    @Override
    public double quantity(String name, String unit, double fallback) {
        return find(name).map(value -> value.in(unit)).orElse(fallback);
    }

    @Override
    public long time(String name, long fallback) {
        return find(name).map(Setting::time).orElse(fallback);
    }

    @Override
    public String text(String name, String fallback) {
        String given = givenTexts.get(name);
        return given != null ? given : find(name).map(Setting::text).orElse(fallback);
    }

    @Override
    public boolean isSet(String name) {
        return givenTexts.containsKey(name) || find(name).isPresent();
    }

    @Override
    public InputException refusal(String name, String problem, String remedy) {
        return find(name)
                .map(value -> value.refuse(problem, remedy))
                .orElseGet(() -> new InputException(nodeName + "." + modules.get(0) + "." + name, problem, remedy));
    }
}
