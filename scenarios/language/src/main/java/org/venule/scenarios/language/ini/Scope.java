package org.venule.scenarios.language.ini;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.venule.core.failure.InputException;
import org.venule.core.random.RandomStream;

/**
 * What an expression is evaluated for.
 *
 * @param parameterPath the full path of the parameter
 * @param nesting within how many texts that {@code eval()} and its like have parsed
 */
record Scope(Entry entry, String parameterPath, RandomStream random, RunInputs inputs, int nesting) {
    private static final int MAX_NESTING = 3;
    private static final Pattern INDEX = Pattern.compile("\\[(\\d{1,9})]$");
    private static final List<String> ANCESTORS = List.of("MODULE", "PARENTMODULE", "GRANDPARENTMODULE");

    /** The scope of an expression that is given as text. */
    Scope within(String text) {
        if (nesting >= MAX_NESTING) {
            throw refuse("texts are evaluated within each other more than " + MAX_NESTING + " deep", "Simplify it.");
        }
        return new Scope(entry.withValue(text), parameterPath, random, inputs, nesting + 1);
    }

    InputException refuse(String problem, String remedy) {
        return entry.refuse(problem, remedy);
    }

    /** The full path of the parameter's module, or of the one so many levels above it; empty above the network. */
    String modulePath(int levelsUp) {
        String path = parameterPath;
        for (int level = 0; level <= levelsUp && !path.isEmpty(); level++) {
            path = path.substring(0, Math.max(0, path.lastIndexOf('.')));
        }
        return path;
    }

    String moduleName(int levelsUp) {
        String path = modulePath(levelsUp);
        return path.substring(path.lastIndexOf('.') + 1);
    }

    /** Zero for a module that is in no vector. */
    int moduleIndex(int levelsUp) {
        Matcher index = INDEX.matcher(moduleName(levelsUp));
        return index.find() ? Integer.parseInt(index.group(1)) : 0;
    }

    /** The variables that the path of an {@code xmldoc} may use. */
    Map<String, String> pathVariables() {
        Map<String, String> variables = new HashMap<>();
        for (int level = 0; level < ANCESTORS.size(); level++) {
            String name = moduleName(level);
            variables.put(ANCESTORS.get(level) + "_FULLPATH", modulePath(level));
            variables.put(ANCESTORS.get(level) + "_FULLNAME", name);
            variables.put(ANCESTORS.get(level) + "_NAME", INDEX.matcher(name).replaceFirst(""));
            variables.put(ANCESTORS.get(level) + "_INDEX", Integer.toString(moduleIndex(level)));
        }
        return variables;
    }
}
