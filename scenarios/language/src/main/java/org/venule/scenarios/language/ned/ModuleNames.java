package org.venule.scenarios.language.ned;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Names;
import org.venule.scenarios.language.ini.Setting;

/**
 * What the names in one module's expressions stand for. In a submodule's braces and in the ini file, OMNeT++ 5
 * takes a bare name for the parent's and OMNeT++ 6 for the submodule's. Both are understood, and a name that could be
 * either is refused. So it is in an inner type, where OMNeT++ 5 looks at the parent first.
 *
 * @param inBraces whether the expression stands in the ini file, or in the braces of the module's declaration
 * @param loops the variables of the loops around the expression
 * @param stage which submodules there are yet
 */
record ModuleNames(ModuleTemplate template, boolean inBraces, Map<String, Integer> loops, Stage stage)
        implements Names {
    /** The module that has the last part of a name. */
    private record Target(NedModule owner, String name) {}

    @Override
    public Setting answer(Question question, List<Step> name, String modulePath, Entry entry) {
        synchronized (template.network) {
            String first = name.get(0).name();
            NedModule module = new NedModule(template, indexIn(modulePath));
            if (name.size() == 1 && loops.containsKey(first)) {
                return Setting.ofCount(Objects.requireNonNull(loops.get(first)), entry);
            } else if (name.size() == 1 && first.equals("typename")) {
                return literal(
                        Entry.quote(module.type().map(NedType::qualifiedName).orElse(module.typeName())), entry);
            }
            Target target = target(module, question, name, entry);
            return switch (question) {
                case VALUE -> value(target, entry);
                case EXISTS -> literal(String.valueOf(sizeOf(target, entry) > 0), entry);
                case SIZEOF -> Setting.ofCount(sizeOf(target, entry), entry);
            };
        }
    }

    /** To a module's own parameters it has no submodules yet, as in OMNeT++. */
    private int sizeOf(Target target, Entry entry) {
        ModuleTemplate owner = target.owner().template();
        if (!owner.submodules().containsKey(target.name())) {
            return target.owner().gateCount(target.name(), stage.hasEntered(owner), entry);
        } else if (!stage.hasEntered(owner)) {
            return 0;
        }
        checkIsBuilt(owner, target.name(), entry);
        return target.owner().sizeOf(target.name(), entry);
    }

    private void checkIsBuilt(ModuleTemplate owner, String name, Entry entry) {
        if (owner.submodules().containsKey(name) && !stage.hasBuilt(owner, name)) {
            throw entry.refuse(
                    "OMNeT++ has not built " + name + " yet when it evaluates this",
                    stage.hasEntered(owner)
                            ? "Declare " + name + " before " + stage.submodule() + ", or use a parameter of the parent."
                            : "Give the value to a parameter of this module, and let " + name + " refer to that.");
        }
    }

    private int indexIn(String modulePath) {
        int start = template.network.fullPath(template.path).indexOf('#');
        return start < 0 || !template.isIndexed()
                ? 0
                : Integer.parseInt(modulePath, start, modulePath.indexOf(']', start), 10);
    }

    private static Setting literal(String value, Entry entry) {
        return Setting.of(entry.withValue(value));
    }

    private Setting value(Target target, Entry entry) {
        String path = target.owner().below(target.name());
        Optional<Setting> value =
                template.network.follow(path, entry, () -> target.owner().value(target.name()));
        return value.orElseThrow(() -> entry.refuse(
                "it needs " + path + ", which has no value", "Set *." + path + " in the ini file, or give a default."));
    }

    @Override
    public boolean varies(Question question, List<Step> name, Entry entry) {
        synchronized (template.network) {
            if (!template.isIndexed()
                    || name.size() == 1 && loops.containsKey(name.get(0).name())) {
                return false;
            }
            try {
                Target target = target(new NedModule(template, 0), question, name, entry);
                ModuleTemplate owner = target.owner().template();
                if (!owner.isIndexed() || question != Question.VALUE || !template.isWithin(owner)) {
                    return owner.isIndexed();
                }
                return template.network.guard(
                        owner.below(target.name()),
                        entry,
                        () -> !owner.parameter(target.name()).isSameForAll());
            } catch (InputException refusedIfEverEvaluated) {
                return true;
            }
        }
    }

    private Target target(NedModule module, Question question, List<Step> name, Entry entry) {
        NedModule owner = startOf(module, question, name, entry);
        for (Step step : name.subList(0, name.size() - 1)) {
            owner = switch (step.name()) {
                case "this" -> owner;
                case "parent" ->
                    owner.parent().orElseThrow(() -> entry.refuse("the network has no parent", "Leave it out."));
                default -> {
                    checkIsBuilt(owner.template(), step.name(), entry);
                    yield owner.submodule(step, entry);
                }
            };
        }
        String last = name.get(name.size() - 1).name();
        if (question == Question.VALUE && !owner.template().declaredParameters().containsKey(last)) {
            throw entry.refuse(
                    "'" + last + "' is no parameter of " + owner.fullPath(),
                    "Correct the name. Quote a string, and write true and false in lower case.");
        }
        return new Target(owner, last);
    }

    private NedModule startOf(NedModule module, Question question, List<Step> name, Entry entry) {
        String first = name.get(0).name();
        ModuleTemplate parent = template.parent;
        if (parent == null || first.equals("this") || first.equals("parent")) {
            return module;
        }
        boolean isParameter = question == Question.VALUE && name.size() == 1;
        boolean own = has(template, first, isParameter) && !(isParameter && first.equals(entry.name()));
        boolean isInInnerType = isParameter && template.type != null && template.type.enclosing != null;
        if (!inBraces && !isInInnerType || !has(parent, first, isParameter)) {
            return module;
        } else if (own && isParameter) {
            throw entry.refuse(
                    "OMNeT++ 5 takes " + first + " from the parent, and OMNeT++ 6 from the submodule",
                    "Write parent." + first + " or this." + first + ".");
        }
        return module.parent().orElseThrow();
    }

    private static boolean has(ModuleTemplate module, String name, boolean isParameter) {
        return isParameter
                ? module.declaredParameters().containsKey(name)
                : module.submodules().containsKey(name)
                        || Gates.find(module, name).isPresent();
    }
}
