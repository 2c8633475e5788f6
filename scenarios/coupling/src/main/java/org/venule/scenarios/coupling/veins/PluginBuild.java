package org.venule.scenarios.coupling.veins;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.scenarios.bundled.CacheFolder;
import org.venule.scenarios.language.text.TextFile;

/**
 * Compiles the plug-in in the user's cache. Each pair of a Veins and an OMNeT++ has a folder there, in which {@code
 * make} notices a changed header. Any number of processes may ask at once.
 */
public final class PluginBuild {
    static final List<String> SOURCES = List.of(
            "Makefile",
            "client/ChildProcess.h",
            "client/ChildProcess.cc",
            "client/Client.h",
            "client/Client.cc",
            "client/Interruption.h",
            "client/Interruption.cc",
            "adapter/Nic.h",
            "adapter/Nic.cc",
            "adapter/Plugin.cc",
            "adapter/Session.h",
            "adapter/Session.cc",
            "adapter/Study.h",
            "adapter/Study.cc");

    private static final int MOST_SHOWN_LINES = 15;

    private final VeinsInstallation veins;
    private final Toolchain tools;
    private final BuildMode mode;
    private final String veinsLibrary;
    private final Map<String, String> files = new TreeMap<>();

    /** @param radioCommand how the plug-in starts Venule unless it is told otherwise, as in the IDE */
    public PluginBuild(VeinsInstallation veins, Toolchain tools, BuildMode mode, List<String> radioCommand) {
        this.veins = veins;
        this.tools = tools;
        this.mode = mode;
        veinsLibrary = veins.library(mode).map(Path::toString).orElse("");
        SOURCES.forEach(name -> files.put(name, TextFile.resource(PluginBuild.class, "plugin/" + name)));
        files.put(
                "adapter/Installation.h",
                "#pragma once\n" + constant("VEINS_LIBRARY", veinsLibrary)
                        + constant("RADIO_COMMAND", StudyProcess.forShell(radioCommand)));
    }

    private static String constant(String name, String value) {
        return "constexpr const char* " + name + " = R\"venule(" + value + ")venule\";\n";
    }

    /** Builds what is missing, and returns the library's name as OMNeT++ takes it: without prefix and suffix. */
    public Path library(PrintWriter err) {
        // A digest would load the JDK's security providers, which takes longer than all the rest.
        String name = "veins-plugin-" + Integer.toHexString(files.hashCode()) + "-"
                + Integer.toHexString(
                        List.of(veins.root(), tools.configFile(), mode.name()).hashCode());
        try {
            Path folder = CacheFolder.inUserCache(name).path();
            try (FileChannel lock =
                    FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                lock.lock();
                writeSources(folder);
                if (make(folder, "-q") != 0) {
                    err.println("venule: compiling the plug-in for " + veins.root() + ", which is needed only once...");
                    if (make(folder, "-j" + Runtime.getRuntime().availableProcessors()) != 0) {
                        throw failure(folder.resolve("build.log"));
                    }
                }
            }
            return folder.resolve("venule_veins");
        } catch (IOException e) {
            throw new RunException("the plug-in cannot be built: " + e, e);
        }
    }

    private void writeSources(Path folder) throws IOException {
        for (Map.Entry<String, String> source : files.entrySet()) {
            Path file = folder.resolve(source.getKey());
            if (!Files.exists(file) || !Files.readString(file).equals(source.getValue())) {
                Files.createDirectories(file.getParent());
                Files.writeString(file, source.getValue());
            }
        }
    }

    private int make(Path folder, String option) throws IOException {
        ProcessBuilder make = new ProcessBuilder(tools.make().toString(), "-s", option, "MODE=" + mode)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("build.log").toFile());
        // Venule may itself run under a make, whose options and job server are not meant for this one.
        make.environment().keySet().removeAll(List.of("MAKEFLAGS", "MFLAGS"));
        make.environment().put("OMNETPP_CONFIGFILE", tools.configFile().toString());
        make.environment().put("VEINS_SOURCES", veins.sources().toString());
        make.environment().put("VEINS_LIBRARY", veinsLibrary);
        return SupervisedProcess.run(make, List::of);
    }

    private InputException failure(Path log) throws IOException {
        List<String> lines = Files.readAllLines(log, StandardCharsets.ISO_8859_1);
        return new InputException(
                "--veins",
                "the plug-in does not compile against " + veins.root() + ":\n"
                        + lines.stream().limit(MOST_SHOWN_LINES).collect(Collectors.joining("\n")),
                "Build this Veins with the OMNeT++ of " + tools.configFile() + ". All output is in " + log + ".");
    }
}
