package org.venule.benchmarks.kernels;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.venule.benchmarks.peers.FinishedProcess;
import org.venule.core.failure.RunException;
import org.venule.core.kernel.KernelProfile;
import org.venule.core.units.Time;
import org.venule.scenarios.language.text.TextFile;

/** PHOLD under a release build of OMNeT++, through a small model that is compiled for the run. */
final class OmnetppPhold {
    /** Gets the installation and the time limit. It compiles on the first call. */
    private static final String SCRIPT = """
            [ -e libphold.so ] || g++ -O3 -DNDEBUG -shared -fPIC -I"$0/include" phold.cc -o libphold.so || exit
            LD_LIBRARY_PATH="$0/lib" exec "$0/bin/opp_run" -u Cmdenv -l ./phold -n . -f omnetpp.ini \
            --network=Phold --sim-time-limit="$1" --cmdenv-express-mode=true --print-undisposed=false""";

    private final Path omnetpp;
    private final Path folder;

    OmnetppPhold(Path omnetpp) throws IOException {
        this.omnetpp = omnetpp.toAbsolutePath();
        folder = Files.createTempDirectory("venule-phold-");
        folder.toFile().deleteOnExit();
        folder.resolve("libphold.so").toFile().deleteOnExit();
        Files.writeString(folder.resolve("omnetpp.ini"), "[General]\n").toFile().deleteOnExit();
        for (String name : List.of("phold.cc", "phold.ned")) {
            Files.writeString(folder.resolve(name), TextFile.resource(OmnetppPhold.class, name))
                    .toFile()
                    .deleteOnExit();
        }
    }

    KernelRun run(long length) {
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", SCRIPT, omnetpp.toString(), Time.format(length) + "s");
        try {
            String output =
                    FinishedProcess.run(builder.directory(folder.toFile())).output();
            String[] figures = output.substring(output.lastIndexOf("PHOLD ")).split("\\s", -1);
            double seconds = Double.parseDouble(figures[2]);
            KernelProfile profile = new KernelProfile(Long.parseLong(figures[1]), (long) (1e9 * seconds), 0, 0, 0, 1);
            return new KernelRun(seconds, null, profile, 0, 0);
        } catch (IOException e) {
            throw new RunException("OMNeT++ could not be run: " + e.getMessage(), e);
        }
    }
}
