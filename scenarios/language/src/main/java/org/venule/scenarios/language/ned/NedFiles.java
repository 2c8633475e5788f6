package org.venule.scenarios.language.ned;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.venule.scenarios.language.text.TextFile;

/** NED files, each parsed only when a type that it declares is looked for. */
final class NedFiles {
    /** A comment, which is passed over, or the head of a type. */
    private static final Pattern DECLARATION =
            Pattern.compile("//[^\\r\\n]*+|\\b(simple|module|network|channel)(?:interface)?"
                    + "(?:[\\s\\h]|//[^\\r\\n]*+)++([\\p{L}\\w]++)");

    private final Map<String, List<Path>> filesByName = new HashMap<>();
    private final Map<Path, List<NedType>> parsed = new LinkedHashMap<>();
    private final Map<String, Path> networks = new TreeMap<>();

    NedFiles(List<Path> files) {
        for (Path file : files) {
            Matcher declaration = DECLARATION.matcher(read(file));
            while (declaration.find()) {
                if ("network".equals(declaration.group(1))) {
                    networks.putIfAbsent(declaration.group(2), file);
                }
                if (declaration.group(2) != null) {
                    List<Path> declaring = filesByName.computeIfAbsent(declaration.group(2), name -> new ArrayList<>());
                    if (!declaring.contains(file)) {
                        declaring.add(file);
                    }
                }
            }
        }
    }

    private static String read(Path file) {
        return TextFile.read(file, file.toString());
    }

    /** The types of this simple name, in the order of their files. Inner types are left out. */
    List<NedType> named(String name) {
        return filesByName.getOrDefault(name, List.of()).stream()
                .flatMap(file -> typesOf(file).stream())
                .filter(type -> type.name().equals(name))
                .toList();
    }

    private List<NedType> typesOf(Path file) {
        return parsed.computeIfAbsent(file, absent -> NedParser.parse(read(file), file.toString(), file));
    }

    List<String> names() {
        return filesByName.keySet().stream().sorted().toList();
    }

    Map<String, Path> networks() {
        return Collections.unmodifiableMap(networks);
    }

    List<Path> parsedSoFar() {
        return List.copyOf(parsed.keySet());
    }
}
