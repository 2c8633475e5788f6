package org.venule.scenarios.bundled;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.venule.core.mobility.Outline;
import org.venule.mobility.sumo.SumoPrograms;

/** Writes generated roads as a SUMO scenario. */
record SumoFiles(Roads roads, CacheFolder folder) {
    Path provideConfig() throws IOException {
        for (String other : roads.otherRoutes().keySet()) {
            provideConfig(other);
        }
        return provideConfig(roads.name());
    }

    private Path provideConfig(String traffic) throws IOException {
        String name = roads.name();
        List<String> options = List.of(
                "<net-file value='" + name + ".net.xml'/>",
                "<route-files value='" + traffic + ".rou.xml'/>",
                "<additional-files value='" + name + ".poly.xml'/>",
                "<step-length value='" + roads.stepSeconds() + "'/>",
                "<xml-validation value='never'/>",
                "<xml-validation.net value='never'/>");
        return folder.provide(traffic + ".sumocfg", file -> writeXml(file, "configuration", options));
    }

    /** Provides the files that the configuration names. The network takes SUMO's netconvert. */
    void provideInputs() throws IOException {
        folder.provide(roads.name() + ".net.xml", this::writeNetwork);
        folder.provide(roads.name() + ".rou.xml", file -> writeXml(file, "routes", roads.routes()));
        for (Map.Entry<String, List<String>> other : roads.otherRoutes().entrySet()) {
            folder.provide(other.getKey() + ".rou.xml", file -> writeXml(file, "routes", other.getValue()));
        }
        folder.provide(
                roads.name() + ".poly.xml",
                file -> writeXml(
                        file,
                        "additional",
                        roads.buildings().stream().map(SumoFiles::polygon).toList()));
    }

    private void writeNetwork(Path file) throws IOException {
        writeXml(file.resolveSibling("nodes.xml"), "nodes", roads.nodes());
        writeXml(file.resolveSibling("edges.xml"), "edges", roads.edges());
        List<String> command = new ArrayList<>(List.of(
                SumoPrograms.require("netconvert").toString(),
                "--node-files=nodes.xml",
                "--edge-files=edges.xml",
                "--output-file=" + file.getFileName(),
                "--xml-validation=never",
                "--offset.disable-normalization",
                "--no-turnarounds",
                "--no-warnings"));
        command.addAll(roads.netconvertOptions());
        Optional<String> failure = SumoPrograms.run(command, file.resolveSibling(""));
        if (failure.isPresent()) {
            throw new IOException("netconvert failed:" + failure.get());
        }
    }

    private static String polygon(Outline outline) {
        double[] corners = outline.coordinates();
        String shape = IntStream.range(0, corners.length / 2)
                .mapToObj(i -> Centimetres.format(corners[2 * i]) + "," + Centimetres.format(corners[2 * i + 1]))
                .collect(Collectors.joining(" "));
        return "<poly id='" + outline.id() + "' type='" + outline.type() + "' color='red' fill='1' shape='" + shape
                + "'/>";
    }

    private static void writeXml(Path file, String root, List<String> lines) throws IOException {
        Files.writeString(file, "<" + root + ">\n" + String.join("\n", lines) + "\n</" + root + ">\n");
    }
}
