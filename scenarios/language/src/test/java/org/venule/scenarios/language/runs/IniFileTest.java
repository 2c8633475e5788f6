package org.venule.scenarios.language.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Setting;

class IniFileTest {
    private static List<String> lines(String ini, String config) {
        return lines(IniFile.parse(ini, "a.ini", Path.of("")), config);
    }

    private static List<String> lines(IniFile file, String config) {
        return file.runs(config, List.of()).configuration(0).entries().stream()
                .filter(entry -> !entry.key().equals("extends"))
                .map(Entry::toString)
                .toList();
    }

    @Test
    void commentsAndContinuationsOfBothVersions() {
        String ini = """
                a = "x # y"  # comment
                b = 1 + \\
                2
                  c = 3
                d = uniform(1,  # low
                    2)
                e = 1
                    + 2
                  [Config Indented]
                """;
        assertThat(lines(ini, "General"))
                .containsExactly("a = \"x # y\"", "b = 1 + 2", "c = 3", "d = uniform(1, 2)", "e = 1 + 2");
    }

    @Test
    void severalBasesAreLinearised() {
        String ini = """
                [General]
                x = general
                [Config Base]
                x = base
                [Left]
                extends = Base
                x = left
                [Config Right]
                extends = Base
                x = right
                [Both]
                extends = Left, Right
                x = both
                """;
        assertThat(lines(ini, "Both")).containsExactly("x = both", "x = left", "x = right", "x = base", "x = general");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [A]~extends = B~[B]~extends = A     | a.ini:4: extends = A: the configs form a cycle: A -> B -> A
            [A]~extends = B, C~[B]~[C]~extends = B | a.ini:2: extends = B, C: no order
            [A]~extends = Bsae~[Base]           | Did you mean Base?
            [B]                                 | there is no config 'A'
            [A]~[Config A]                      | a.ini:2: [Config A] is in this file twice
            [Config A B]                        | a.ini:1: [Config A B] is not a section heading
            [A]~~; old                          | a.ini:3: a comment cannot start with a semicolon
            [A]~x = 1 \\~ + 2~y                 | a.ini:4: 'y' is not of the form key = value
            [A]~x = "open                       | a.ini:2: the string "open does not end
            [A]~*.{a.x = 1                      | a.ini:2: *.{a.x = 1: a { in the key is not closed
            include missing.ini                 | a.ini:1: there is no file missing.ini
            """)
    void refusesWithFileAndLine(String ini, String message) {
        assertThatThrownBy(() -> lines(ini.replace('~', '\n'), "A"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anIncludeKeepsItsSectionAndItsFolder(@TempDir Path folder) throws IOException {
        Path sub = Files.createDirectory(folder.resolve("sub dir"));
        Files.writeString(folder.resolve("a.ini"), "[A]\ninclude sub dir/b.ini\nlast = 3\n");
        Files.writeString(sub.resolve("b.ini"), "*.x = xmldoc(\"c.xml\")\n[Other]\ny = 2\n");
        Files.writeString(sub.resolve("c.xml"), "<c/>");
        IniFile file = IniFile.read(folder.resolve("a.ini"));

        assertThat(lines(file, "A")).containsExactly("*.x = xmldoc(\"c.xml\")", "last = 3");
        Setting x = file.runs("A", List.of())
                .configuration(0)
                .parameter("x", null)
                .at(0)
                .orElseThrow();
        assertThat(x.xml().tag()).isEqualTo("c");
        assertThat(x.entry().where()).isEqualTo(sub.resolve("b.ini") + ":1");
    }

    @Test
    void aStrayByteSpoilsNoOtherCharacter(@TempDir Path folder) throws IOException {
        byte[] mixed = "a = \u00c3\u009f \u00df".getBytes(Charset.forName("ISO-8859-1"));
        assertThat(lines(IniFile.read(Files.write(folder.resolve("a.ini"), mixed)), "General"))
                .containsExactly("a = \u00df \u00df");
    }

    @Test
    void namesACycleOfIncludes(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.ini"), "include b.ini");
        Files.writeString(folder.resolve("b.ini"), "\ninclude ./a.ini");
        assertThatThrownBy(() -> IniFile.read(folder.resolve("a.ini")))
                .hasMessageMatching("(?s).*b.ini:2: the includes form a cycle: .*a.ini -> .*b.ini -> .*a.ini.*");
    }

    @Test
    void refusesIncludesThatMultiply(@TempDir Path folder) throws IOException {
        for (int i = 0; i < 40; i++) {
            Files.writeString(folder.resolve(i + ".ini"), ("include " + (i + 1) + ".ini\n").repeat(i < 39 ? 2 : 0));
        }
        assertThatThrownBy(() -> IniFile.read(folder.resolve("0.ini"))).hasMessageContaining("more than 1000 includes");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "ISO-8859-1,false"
    })
    void readsFilesAsPeopleSaveThem(String charset, boolean marked, @TempDir Path folder) throws IOException {
        String text = (marked ? "\uFEFF" : "") + "[General]\r\na\u00a0= \"Stra\u00dfe\" \r\nb = 1 \\\r\n+ 2\r\n";
        Path file = Files.write(folder.resolve("a.ini"), text.getBytes(Charset.forName(charset)));
        assertThat(lines(IniFile.read(file), "General")).containsExactly("a = \"Stra\u00dfe\"", "b = 1 + 2");
    }
}
