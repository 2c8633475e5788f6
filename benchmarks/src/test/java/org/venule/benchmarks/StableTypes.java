package org.venule.benchmarks;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The types that the table under "What stays stable" in docs/releases.md promises. A package in its first column
 * stands for all its public types, unless names of types come before it.
 */
public final class StableTypes extends DescribedPredicate<JavaClass> {
    private static final Path PAGE = Path.of("..", "docs", "releases.md");
    private static final Pattern NAME = Pattern.compile("`([\\w.]+)`");

    /** Of packages and of top-level types. */
    private final Set<String> names = new HashSet<>();

    public StableTypes() throws IOException {
        super("stable");
        Files.readAllLines(PAGE).stream()
                .dropWhile(line -> !line.endsWith("# What stays stable"))
                .dropWhile(line -> !line.startsWith("|--"))
                .takeWhile(line -> line.startsWith("|"))
                .forEach(row -> add(row.split("\\|")[1]));
    }

    private void add(String cell) {
        List<String> types = new ArrayList<>();
        for (MatchResult match : NAME.matcher(cell).results().toList()) {
            String name = match.group(1);
            if (Character.isUpperCase(name.charAt(0))) {
                types.add(name);
            } else if (types.isEmpty()) {
                names.add("org.venule." + name);
            } else {
                types.forEach(type -> names.add("org.venule." + name + "." + type));
                types.clear();
            }
        }
    }

    @Override
    public boolean test(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass()
                        .map(this::test)
                        .orElseGet(() -> names.contains(type.getPackageName()) || names.contains(type.getName()));
    }
}
