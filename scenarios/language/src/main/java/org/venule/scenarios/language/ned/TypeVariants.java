package org.venule.scenarios.language.ned;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.venule.scenarios.language.ini.Parameter;
import org.venule.scenarios.language.ini.Setting;

/** A parameter of a submodule whose type differs within a vector, so that each type has lines of its own for it. */
final class TypeVariants implements Parameter {
    /** Where an expression chooses the type, checks before the run see the choices for so many indexes. */
    private static final int SAMPLED_INDEXES = 1_000;

    private final IntFunction<ModuleTemplate> templates;
    private final Function<ModuleTemplate, Parameter> resolver;
    private final Map<ModuleTemplate, Parameter> resolved = new ConcurrentHashMap<>();
    private final List<Parameter> known;

    TypeVariants(
            List<ModuleTemplate> variants,
            IntFunction<ModuleTemplate> templates,
            Function<ModuleTemplate, Parameter> resolver) {
        this.templates = templates;
        this.resolver = resolver;
        variants.forEach(variant -> resolved.put(variant, resolver.apply(variant)));
        known = variants.stream().map(resolved::get).toList();
    }

    /** The templates that a submodule has for some index. */
    static List<ModuleTemplate> of(ModuleTemplate parent, String segment) {
        Parameter choice = parent.typeParameter(segment);
        if (choice == null || choice.isSameForAll()) {
            return List.of(parent.child(segment, 0));
        }
        Set<ModuleTemplate> all = new LinkedHashSet<>();
        choice.samples().forEach(sample -> all.add(parent.child(segment, sample.text())));
        for (int index = 0; choice.isComputed() && index < SAMPLED_INDEXES; index++) {
            all.add(parent.child(segment, index));
        }
        if (choice.at(Integer.MAX_VALUE).isEmpty()) {
            all.add(parent.child(segment, ""));
        }
        return List.copyOf(all);
    }

    @Override
    public boolean isComputed() {
        return known.stream().anyMatch(Parameter::isComputed);
    }

    @Override
    public boolean isSameForAll() {
        return false;
    }

    @Override
    public List<Setting> samples() {
        return known.stream().flatMap(parameter -> parameter.samples().stream()).toList();
    }

    @Override
    public Optional<Setting> at(int index) {
        ModuleTemplate template = templates.apply(index);
        Parameter parameter = resolved.get(template);
        if (parameter == null) {
            parameter = resolver.apply(template);
            resolved.put(template, parameter);
        }
        return parameter.at(index);
    }
}
