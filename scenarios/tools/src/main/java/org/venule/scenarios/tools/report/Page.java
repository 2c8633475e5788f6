package org.venule.scenarios.tools.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.venule.scenarios.language.text.TextFile;
import org.venule.scenarios.run.results.JsonObject;
import org.venule.scenarios.run.results.OutputFile;

/** Writes a page that needs no other file and no network. Data reaches it only as JSON, so names stay text. */
public final class Page {
    private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";

    private static final String BODY = "<body>\n";
    private static final String OUTDATED = "<p class=\"warning\" id=\"outdated\">This page is older than the results in"
            + " its folder. Make it again with venule report.</p>\n";

    private Page() {}

    public static void write(Path file, PageKind kind, JsonObject data) {
        OutputFile.write(file, resource("head.html") + body(kind, data));
    }

    /** Has a page say that there are newer results, if there is one. */
    public static void markOutdated(Path file) throws IOException {
        String page = Files.exists(file) ? Files.readString(file) : "";
        if (page.contains(BODY) && !page.contains(BODY + OUTDATED)) {
            OutputFile.write(file, page.replaceFirst(BODY, BODY + OUTDATED));
        }
    }

    /** The page of a run in progress, which alone may ask its server for more. */
    public static String live(JsonObject data) {
        return resource("head.html").replace("img-src", "connect-src 'self'; img-src") + body(PageKind.LIVE, data);
    }

    private static String body(PageKind kind, JsonObject data) {
        StringBuilder body = new StringBuilder("<script type=\"application/json\" id=\"data\">");
        // In JSON a "<" occurs only inside strings, where this escape means the same.
        body.append(data.toString().replace("<", "\\u003c")).append("</script>\n");
        body.append("<script>\n/* D3: " + resource(D3 + "LICENSE") + "*/\n");
        body.append(resource(D3 + "dist/d3.min.js")).append("</script>\n");
        for (String script : kind.scripts()) {
            body.append("<script>\n").append(resource(script)).append("</script>\n");
        }
        return body.append("</body>\n</html>\n").toString();
    }

    static String resource(String name) {
        return TextFile.resource(Page.class, name);
    }
}
