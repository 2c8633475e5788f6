package org.venule.scenarios.config.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.venule.scenarios.config.keys.Key;
import org.venule.scenarios.language.ini.Configuration;
import org.venule.scenarios.language.runs.IniFile;

/** Holds docs/ini-keys.md against the catalogue. {@code -Dvenule.docs.write=true} writes the page anew. */
class KeyReferenceTest {
    private static final Path PAGE = Path.of("..", "..", "docs", "ini-keys.md");
    private static final String INTRODUCTION = """
            # Ini keys

            <!-- Generated from the .keys files by KeyReferenceTest with -Dvenule.docs.write=true. -->

            [Scenarios](scenarios.md) describes the language. Names and defaults are those of Veins 5.3.1. A default
            marked † is Venule's choice where Veins demands a value, and a key marked ‡ exists only in Venule.
            The keys of applications, MAC and radio serve `*.rsu[*]` as they serve `*.node[*]`. A value may have any
            unit that converts to the one in the table.
            """;

    @Test
    void thePageIsCurrent() throws IOException {
        if (Boolean.getBoolean("venule.docs.write")) {
            Files.writeString(PAGE, page());
        }
        assertThat(Files.readString(PAGE))
                .as("run this test with -Dvenule.docs.write=true")
                .isEqualTo(page());
    }

    @Test
    void everyDefaultHasItsKeysType() {
        Configuration empty = IniFile.parse("", "empty", Path.of(""))
                .runs("General", List.of())
                .configuration(0);
        for (Key key : KeyCatalogue.KEYS) {
            if (key.defaultValue() != null && !key.type().equals("text")) {
                key.check(empty.parameter("node[#]." + key.path(), key.defaultValue())
                        .at(0)
                        .orElseThrow());
            }
        }
        assertThat(KeyCatalogue.KEYS).extracting(Key::written).doesNotHaveDuplicates();
    }

    /** A file whose name is that of no NIC or application would be left out in silence. */
    @Test
    void theCatalogueHasTheRowsOfEveryFile() throws IOException {
        List<String> paths = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/resources"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".keys")).toList()) {
                Files.readAllLines(file).stream()
                        .filter(line -> line.matches("[^=#].*"))
                        .forEach(row -> paths.add(row.split(" ")[0]));
            }
        }
        assertThat(KeyCatalogue.KEYS).extracting(Key::path).containsExactlyInAnyOrderElementsOf(paths);
    }

    /** A key that is listed as used and that nothing reads would be ignored in silence. */
    @Test
    void theCodeNamesEveryUsedKey() throws IOException {
        StringBuilder code = new StringBuilder();
        for (Path sources : List.of(
                Path.of("src/main/java"),
                Path.of("../language/src/main/java"),
                Path.of("../run/src/main/java"),
                Path.of("../../vanet-core/applications/src/main/java"),
                Path.of("../../vanet-core/services/src/main/java"))) {
            try (Stream<Path> files = Files.walk(sources)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    code.append(Files.readString(file));
                }
            }
        }
        assertThat(KeyCatalogue.KEYS)
                .filteredOn(key -> key.isRead() && code.indexOf(key.name() + '"') < 0)
                .isEmpty();
    }

    private static String page() {
        StringBuilder page = new StringBuilder(INTRODUCTION);
        Map<String, List<Key>> topics = KeyCatalogue.KEYS.stream()
                .filter(Key::isRead)
                .collect(Collectors.groupingBy(Key::topic, LinkedHashMap::new, Collectors.toList()));
        topics.forEach((topic, keys) -> {
            page.append("\n## " + topic + "\n\n| Key | Type | Default | Meaning |\n|---|---|---|---|\n");
            keys.forEach(key -> page.append(row(
                    code(key.written()) + (key.support() == Key.Support.OWN ? " ‡" : ""),
                    key.type(),
                    code(key.defaultValue()) + (key.isOwnDefault() ? " †" : ""),
                    key.description())));
        });
        page.append("\n## Unsupported\n\nAny other value would change the model, and is refused.\n\n");
        page.append("| Key | Accepted value | Why |\n|---|---|---|\n");
        having(Key.Support.FIXED)
                .forEach(key -> page.append(row(code(key.written()), code(key.defaultValue()), key.description())));
        page.append("\n## Ignored\n\n| Keys | Why |\n|---|---|\n");
        having(Key.Support.IGNORED)
                .collect(Collectors.groupingBy(
                        Key::description,
                        LinkedHashMap::new,
                        Collectors.mapping(key -> code(key.written()), Collectors.joining(", "))))
                .forEach((why, keys) -> page.append(row(keys, why)));
        return page.toString();
    }

    private static Stream<Key> having(Key.Support support) {
        return KeyCatalogue.KEYS.stream().filter(key -> key.support() == support);
    }

    private static String code(@Nullable String text) {
        return text == null ? "" : "`" + text + "`";
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }
}
