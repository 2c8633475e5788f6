package org.venule.scenarios.coupling.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.venule.scenarios.run.fixtures.BackgroundRun;

/** The programs that meet a run as processes of their own. */
final class OutsidePrograms {
    private OutsidePrograms() {}

    /** Runs a program to its end, and returns what it printed. It must succeed. */
    static String tool(String input, List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment()
                .put(
                        "PYTHONPATH",
                        Path.of("..", "..", "scripts").toAbsolutePath().toString());
        builder.environment().put("PYTHONDONTWRITEBYTECODE", "1");
        Process process = builder.start();
        try {
            process.getOutputStream().write(input.getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().close();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            String complaints = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.waitFor()).as(complaints).isZero();
            return printed.strip();
        } finally {
            process.destroyForcibly();
        }
    }

    /** A line for each frame, with these fields between semicolons. */
    static List<String> tshark(Path capture, String fields) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "tshark",
                "-n",
                "-r",
                capture.toString(),
                "-o",
                "wlan.check_checksum:TRUE",
                "-T",
                "fields",
                "-E",
                "separator=;"));
        for (String field : fields.split(" ")) {
            command.addAll(List.of("-e", field));
        }
        return tool("", command).lines().toList();
    }

    static String script(String name) {
        return Path.of("src/test/resources/org/venule/scenarios/coupling/realtime", name)
                .toString();
    }

    /** Runs a case of {@code devices.py} against the gateway. */
    static String device(BackgroundRun run, String name, Object... arguments) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of("python3", script("devices.py"), name, run.port("gateway listens on")));
        Arrays.stream(arguments).map(Object::toString).forEach(command::add);
        return tool("", command);
    }
}
