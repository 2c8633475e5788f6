package org.venule.scenarios.config.network;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A {@code .test} file of OMNeT++'s tool {@code opp_test}: sections that each begin with {@code %kind: argument}. */
record OmnetppTestFile(String name, List<Section> sections) {
    private static final Pattern SECTION = Pattern.compile("(?ms)^%([\\w-]++):?+ *+([^\\n]*+)\\n?+(.*?)(?=^%|\\z)");
    /** Venule has no network that is a simple module. As a compound one, it has the same parameters. */
    private static final Pattern SIMPLE_NETWORK = Pattern.compile("\\bsimple(\\s++\\w++\\s*+\\{[^}]*@isNetwork)");

    record Section(String kind, String argument, String body) {}

    static OmnetppTestFile read(Path file) throws IOException {
        String name = String.valueOf(file.getFileName()).replace(".test", "");
        Matcher section = SECTION.matcher(
                Files.readString(file, StandardCharsets.ISO_8859_1).replace("@TESTNAME@", name));
        List<Section> sections = new ArrayList<>();
        while (section.find()) {
            sections.add(new Section(section.group(1), section.group(2).strip(), section.group(3)));
        }
        return new OmnetppTestFile(name, sections);
    }

    private Stream<Section> all(String kinds) {
        return sections.stream().filter(section -> section.kind().matches(kinds));
    }

    boolean mustFail() {
        return all("exitcode").anyMatch(section -> !section.argument().equals("0"));
    }

    /** What OMNeT++ prints to {@code stdout} or {@code stderr}. Regular expressions lose their escapes. */
    String expected(String stream) {
        return all("contains(-regex)?")
                .filter(section -> section.argument().equals(stream))
                .map(section -> section.kind().equals("contains")
                        ? section.body()
                        : section.body().replaceAll("\\\\(\\W)", "$1"))
                .collect(Collectors.joining("\n"));
    }

    String ned() {
        return all("file")
                .filter(section -> section.argument().endsWith(".ned"))
                .map(Section::body)
                .collect(Collectors.joining("\n"));
    }

    String config() {
        return all("extraargs")
                .filter(section -> section.argument().matches("-c \\w+"))
                .map(section -> section.argument().substring("-c ".length()))
                .findFirst()
                .orElse("General");
    }

    /** Writes the test's files, and returns its ini files. */
    List<Path> writeTo(Path folder) throws IOException {
        List<Path> iniFiles = new ArrayList<>();
        Files.createDirectories(folder);
        for (Section section : all("file|inifile").toList()) {
            Path file = folder.resolve(section.argument().isEmpty() ? "test.ini" : section.argument())
                    .normalize();
            if (!file.startsWith(folder)) {
                throw new IOException(name + " names a file outside its folder");
            }
            Files.createDirectories(file.resolveSibling(""));
            Files.writeString(file, SIMPLE_NETWORK.matcher(section.body()).replaceAll("module$1"));
            if (section.kind().equals("inifile")) {
                iniFiles.add(file);
            }
        }
        return iniFiles.isEmpty() ? List.of(Files.writeString(folder.resolve("test.ini"), "")) : iniFiles;
    }

    /** The one that runs unless an ini file names another. */
    String network() {
        return all("network").map(Section::argument).findFirst().orElse("Test");
    }
}
