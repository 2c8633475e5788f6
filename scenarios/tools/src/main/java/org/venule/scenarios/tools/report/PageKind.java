package org.venule.scenarios.tools.report;

import java.util.List;
import java.util.stream.Stream;

/** The scripts of each page, in the order in which they run. */
public enum PageKind {
    RUN(List.of("run"), List.of("map", "traffic", "overlays", "replay", "books", "run")),
    STUDY(List.of("points", "study"), List.of("books", "study")),
    COMPARISON(List.of("comparison"), List.of("comparison")),
    COVERAGE(List.of(), List.of("map", "coverage")),
    LIVE(List.of(), List.of("map", "traffic", "overlays", "books", "live"));

    private final List<String> figures;
    private final List<String> page;

    PageKind(List<String> figures, List<String> page) {
        this.figures = figures;
        this.page = page;
    }

    /** Those that need no browser. */
    List<String> figureScripts() {
        return Stream.concat(Stream.of("lists", "numbers", "svg", "plots", "names", "distance"), figures.stream())
                .map(name -> "figures/" + name + ".js")
                .toList();
    }

    List<String> scripts() {
        Stream<String> own = Stream.concat(Stream.of("page"), page.stream()).map(name -> name + ".js");
        return Stream.concat(figureScripts().stream(), own).toList();
    }
}
