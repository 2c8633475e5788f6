package org.venule.scenarios.config.propagation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.venule.core.app.Parameters;
import org.venule.core.failure.InputException;
import org.venule.core.plugin.UserClass;
import org.venule.core.units.Time;
import org.venule.scenarios.config.keys.Warnings;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.text.Spelling;
import org.venule.scenarios.language.text.XmlElement;

/** The {@code <parameter name value>} elements of an analogue model, an antenna or the decider. */
public final class XmlParameters implements Parameters {
    private final XmlElement owner;
    private final Map<String, Entry> byName = new TreeMap<>();
    private final Set<String> asked = ConcurrentHashMap.newKeySet();

    XmlParameters(XmlElement owner) {
        this.owner = owner;
        for (XmlElement parameter : owner.find("parameter")) {
            String name = parameter.required("name");
            byName.put(name, Entry.ofAttribute(name, parameter, "value"));
        }
    }

    /** Those of each element with this tag, of which there must be one at least. */
    public static List<XmlParameters> allIn(Setting setting, String tag) {
        List<XmlElement> elements = setting.xml().find(tag);
        if (elements.isEmpty()) {
            throw setting.refuse("there is no <" + tag + "> in this XML", "Add one, or correct the path.");
        }
        return elements.stream().map(XmlParameters::new).toList();
    }

    /** Makes something of these parameters, and refuses them if a constructor does. */
    <T> T read(Function<XmlParameters, T> reader) {
        try {
            return reader.apply(this);
        } catch (IllegalArgumentException e) {
            throw new InputException(where(), type() + ": " + e.getMessage(), "Correct the parameter.");
        }
    }

    /** An instance of the user's class that the type names. */
    <T> T usersOwn(Class<T> role, ClassLoader classes, String what, String remedy) {
        return UserClass.find(type(), role, classes, where())
                .orElseThrow(() -> new InputException(where(), "there is no " + what + " " + type(), remedy))
                .create(this);
    }

    String type() {
        return owner.required("type");
    }

    boolean has(String tag) {
        return !owner.find(tag).isEmpty();
    }

    String where() {
        return owner.where();
    }

    private Optional<Entry> find(String name) {
        asked.add(name);
        return Optional.ofNullable(byName.get(name));
    }

    Entry required(String name) {
        return find(name)
                .orElseThrow(() -> new InputException(
                        owner.where(),
                        type() + " needs the parameter " + name,
                        "Add <parameter name=\"" + name + "\" value=\"...\"/>."));
    }

    double requiredNumber(String name) {
        return Setting.of(required(name)).number();
    }

    /** Warns of the parameters that nobody has asked for. */
    void reportUnread(Warnings warnings) {
        for (Entry entry : byName.values()) {
            if (!asked.contains(entry.key())) {
                String hint = Spelling.near(entry.key(), new TreeSet<>(asked))
                        .map(name -> " The nearest known one is " + name + ".")
                        .orElse("");
                warnings.add(entry.where(), type() + " does not use the parameter " + entry.key() + "." + hint);
            }
        }
    }

    @Override
    public boolean flag(String name, boolean fallback) {
        return find(name)
                .map(entry -> entry.value().equals("1")
                        || !entry.value().equals("0") && Setting.of(entry).bool())
                .orElse(fallback);
    }

    @Override
    public long integer(String name, long fallback) {
        return find(name).map(entry -> Setting.of(entry).longInteger()).orElse(fallback);
    }

    @Override
    public double number(String name, double fallback) {
        return quantity(name, "", fallback);
    }

    /** Veins' XML has no units, so a bare number is taken to be in the unit that is asked for. */
    @Override
    public double quantity(String name, String unit, double fallback) {
        return find(name)
                .map(Setting::of)
                .map(value -> value.in(value.hasUnit() ? unit : ""))
                .orElse(fallback);
    }

    @Override
    public long time(String name, long fallback) {
        return find(name)
                .map(Setting::of)
                .map(value -> value.hasUnit() ? value.time() : Time.ofSeconds(value.number()))
                .orElse(fallback);
    }

    @Override
    public String text(String name, String fallback) {
        return find(name).map(Entry::value).orElse(fallback);
    }

    @Override
    public boolean isSet(String name) {
        return find(name).isPresent();
    }

    @Override
    public InputException refusal(String name, String problem, String remedy) {
        return find(name)
                .map(entry -> entry.refuse(problem, remedy))
                .orElseGet(() -> new InputException(owner.where(), problem, remedy));
    }

    /** The type and all values. Two elements that mean the same have the same text. */
    @Override
    public String toString() {
        return type()
                + byName.values().stream()
                        .map(entry -> entry.key() + "=" + entry.value())
                        .toList();
    }
}
