package org.venule.scenarios.tools.report;

import java.nio.file.Path;
import java.util.List;
import org.venule.scenarios.language.text.TextFile;
import org.venule.scenarios.run.results.JsonObject;
import org.venule.scenarios.run.results.OutputFile;

/** Writes a page that needs no other file and no network. Data reaches it only as JSON, so names stay text. */
public final class Page {
    private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";

    private Page() {}

    /**
     * @param kind the script that draws the page: {@code run}, {@code comparison}, {@code study} or {@code coverage}
     */
    public static void write(Path file, String kind, JsonObject data) {
        OutputFile.write(file, resource("head.html") + body(kind, data));
    }

    /** The page of a run in progress, which alone may ask its server for more. */
    public static String live(JsonObject data) {
        return resource("head.html").replace("img-src", "connect-src 'self'; img-src") + body("live", data);
    }

    private static String body(String kind, JsonObject data) {
        StringBuilder body = new StringBuilder("<script type=\"application/json\" id=\"data\">");
        // In JSON a "<" occurs only inside strings, where this escape means the same.
        body.append(data.toString().replace("<", "\\u003c")).append("</script>\n");
        body.append("<script>\n/* D3: " + resource(D3 + "LICENSE") + "*/\n");
        body.append(resource(D3 + "dist/d3.min.js")).append("</script>\n");
        for (String script : List.of("page", "plots", "map", "traffic", kind)) {
            body.append("<script>\n").append(resource(script + ".js")).append("</script>\n");
        }
        return body.append("</body>\n</html>\n").toString();
    }

    private static String resource(String name) {
        return TextFile.resource(Page.class, name);
    }
}
