package org.venule.scenarios.tools.report;

import java.util.function.BiConsumer;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Function;
import org.mozilla.javascript.NativeArray;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.venule.scenarios.run.results.JsonObject;

/** Runs the scripts with which a page draws its figures, without a browser. The data reaches them only as JSON. */
final class FigureScripts {
    private FigureScripts() {}

    /** Tells the listener the name and the text of each figure's SVG and CSV file. A name may begin with a folder. */
    static void draw(PageKind kind, JsonObject data, BiConsumer<String, String> listener) {
        try (Context context = Context.enter()) {
            // Compiling to classes takes longer than drawing.
            context.setInterpretedMode(true);
            context.setLanguageVersion(Context.VERSION_ECMASCRIPT);
            Scriptable scope = context.initSafeStandardObjects();
            for (String script : kind.figureScripts()) {
                context.evaluateString(scope, Page.resource(script), script, 1, null);
            }
            Object parsed = call(context, scope, "JSON.parse", data.toString());
            Object figures = call(context, scope, "withFiles", call(context, scope, "figuresOf", parsed));
            for (Object figure : (NativeArray) figures) {
                Object file = ScriptableObject.getProperty((Scriptable) figure, "file");
                listener.accept(file + ".svg", Context.toString(call(context, scope, "svgOf", figure)));
                listener.accept(file + ".csv", Context.toString(call(context, scope, "csvOf", figure)));
            }
        }
    }

    private static Object call(Context context, Scriptable scope, String name, Object argument) {
        Function function = (Function) context.evaluateString(scope, name, name, 1, null);
        return function.call(context, scope, scope, new Object[] {argument});
    }
}
