package org.venule.scenarios.language.ini;

import java.nio.file.Path;
import java.util.List;
import org.venule.scenarios.language.text.TextFile;
import org.venule.scenarios.language.text.XmlElement;
import org.venule.scenarios.language.text.XmlPath;

/** The functions that depend on where an expression stands: in which module, and in which file. */
final class ScopeFunctions {
    private ScopeFunctions() {}

    static Value apply(String name, List<Setting> arguments, Scope scope) {
        Entry entry = scope.entry();
        return switch (name) {
            case "index" -> Value.Quantity.plain(scope.moduleIndex(0));
            case "parentIndex" -> index(1, scope);
            case "ancestorIndex" -> index(arguments.get(0).integer(0, Integer.MAX_VALUE), scope);
            case "fullPath" -> new Value.Text(scope.modulePath(0));
            case "fullName" -> new Value.Text(scope.moduleName(0));
            case "baseDir" -> new Value.Text(baseDirectory(scope));
            case "workingDir" -> new Value.Text(Path.of("").toAbsolutePath().toString());
            case "absFilePath" -> resolve(baseDirectory(scope), arguments.get(0), scope);
            case "resolveFile" -> resolve(arguments.get(0).text(), arguments.get(1), scope);
            case "expand" -> expand(arguments.get(0), scope);
            case "xmldoc", "readXML" ->
                select(scope.inputs().document(arguments.get(0).file(), entry.where()), arguments, scope);
            case "xml", "parseXML" ->
                select(scope.inputs().parse(arguments.get(0).text(), entry), arguments, scope);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Value index(int levelsUp, Scope scope) {
        if (!scope.moduleName(levelsUp).endsWith("]")) {
            throw scope.refuse(
                    "'" + scope.modulePath(levelsUp) + "' is in no vector, so it has no index",
                    "The node's index is parentIndex() in appl and mobility, and ancestorIndex(2) within nic.");
        }
        return Value.Quantity.plain(scope.moduleIndex(levelsUp));
    }

    /** It ends with a slash, as in OMNeT++. */
    private static String baseDirectory(Scope scope) {
        return scope.entry().directory().toAbsolutePath().normalize() + "/";
    }

    private static Value resolve(String directory, Setting file, Scope scope) {
        String where = scope.entry().where();
        Path folder = TextFile.resolve(Path.of(""), directory, where);
        return new Value.Text(TextFile.resolve(folder, file.text(), where).toString());
    }

    private static Value expand(Setting text, Scope scope) {
        Entry entry = scope.entry().withValue(text.text());
        return new Value.Text(VariableExpression.replace(
                entry.value(), VariableExpression.findIn(entry), scope.inputs().variables(), entry));
    }

    private static Value select(XmlElement root, List<Setting> arguments, Scope scope) {
        String where = scope.entry().where();
        return new Value.Xml(
                arguments.size() == 1
                        ? root
                        : XmlPath.select(root, arguments.get(1).text(), scope.pathVariables(), where));
    }
}
