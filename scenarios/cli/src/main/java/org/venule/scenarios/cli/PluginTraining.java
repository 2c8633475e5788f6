package org.venule.scenarios.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.venule.scenarios.coupling.veins.radios.SampleCommands;

/**
 * Does what the two processes of {@code venule veins} do, so that the launcher can archive their classes. It runs in an
 * empty folder, whose {@code bin} must be first on {@code PATH}, and makes an empty Veins and OMNeT++ there.
 */
final class PluginTraining {
    private PluginTraining() {}

    public static void main(String[] arguments) throws IOException {
        write("src/veins/veins.h", "#define VEINS_VERSION_MAJOR 5\n#define VEINS_VERSION_MINOR 3\n");
        write("src/veins/modules/messages/BaseFrame1609_4_m.h", "");
        write("src/veins/modules/mac/Unused.h", "");
        write("Makefile.inc", "OMNETPP_VERSION = 6.1\nCXX = make\n");
        write("bin/opp_run", "#!/bin/sh\n").toFile().setExecutable(true);
        write("bin/make", "#!/bin/sh\n").toFile().setExecutable(true);
        write("omnetpp.ini", "[General]\n*.manager.configFile = \"roads.sumocfg\"\n");
        write("roads.sumocfg", "<configuration><net-file value='roads.net.xml'/></configuration>");
        write("roads.net.xml", """
                <net><location netOffset="0,0" convBoundary="0,0,99,9" projParameter="!"/>
                <edge id="a"><lane id="a_0" index="0" speed="9" length="99" shape="0,0 99,0"/></edge></net>
                """);
        PrintWriter out = new PrintWriter(System.out, true);
        int status = Main.execute(out, out, VeinsCommand.NAME, "--veins", ".", "--threads=2", "--", "opp_run");

        UnixDomainSocketAddress address = UnixDomainSocketAddress.of("socket");
        try (ServerSocketChannel server =
                        ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(address);
                SocketChannel plugin = SocketChannel.open(address);
                SocketChannel radios = server.accept()) {
            plugin.write(SampleCommands.ofShortRun());
            VeinsRadiosCommand command = new VeinsRadiosCommand();
            command.take("--parent", Long.toString(ProcessHandle.current().pid()));
            command.take("--token", write("token", "").toString());
            status += command.serve(radios, out, out);
        }
        System.exit(status);
    }

    private static Path write(String name, String text) throws IOException {
        Path file = Path.of(name).toAbsolutePath();
        Files.createDirectories(file.resolveSibling(".").normalize());
        return Files.writeString(file, text);
    }
}
