package org.venule.scenarios.cli;

import java.io.IOException;
import java.nio.channels.SocketChannel;
import java.util.concurrent.Callable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.coupling.python.PythonService;
import org.venule.scenarios.run.execution.Interruption;
import picocli.CommandLine.Command;

/** What the Python package starts, with one of a pair of sockets for its standard input. It is not for users. */
@Command(name = "python", hidden = true)
final class PythonCommand extends Subcommand implements Callable<Integer> {
    @Override
    public Integer call() throws IOException {
        if (!(System.inheritedChannel() instanceof SocketChannel program)) {
            throw new InputException(
                    "python", "only the Python package can start this command", "Use venule.Simulation in Python.");
        }
        try (Interruption interruption = Interruption.bySignals()) {
            new PythonService(Failures::report, err()).serve(program, interruption);
        }
        return 0;
    }
}
