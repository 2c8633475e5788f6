package org.venule.scenarios.language.ned;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.venule.scenarios.language.runs.IniFile;

/** Builds the network {@code Net} from texts. */
final class NedText {
    private NedText() {}

    /** The files are named 0.ned, 1.ned and so on. */
    static NedNetwork network(Path folder, String ini, String... nedFiles) {
        List<Path> files = new ArrayList<>();
        try {
            for (String text : nedFiles) {
                files.add(Files.writeString(folder.resolve(files.size() + ".ned"), text));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        NedLibrary library = new NedLibrary(files, "package builtin; simple Radio { double power = default(20mW); }");
        return new NedNetwork(
                library,
                library.network("Net", folder, "test").orElseThrow(),
                IniFile.parse("network = Net\n" + ini, "test.ini", folder)
                        .runs(IniFile.GENERAL, List.of())
                        .configuration(0));
    }

    /** Each module with its type, each parameter with its value, and each connection with its delay. */
    static List<String> dump(NedModule module) {
        List<String> lines = new ArrayList<>();
        for (String name : module.parameterNames()) {
            lines.add(module.below(name) + " = "
                    + module.value(name).map(String::valueOf).orElse("unset"));
        }
        for (NedModule submodule : module.submodules()) {
            lines.add(submodule.path() + ": " + submodule.typeName());
            lines.addAll(dump(submodule));
        }
        for (NedConnection connection : module.connections()) {
            lines.add(connection.from() + " --> " + connection.to()
                    + connection
                            .channel()
                            .value("delay")
                            .map(delay -> " " + delay.in("s") + "s")
                            .orElse(""));
        }
        return lines;
    }
}
