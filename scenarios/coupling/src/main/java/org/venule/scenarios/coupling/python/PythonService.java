package org.venule.scenarios.coupling.python;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.SocketChannel;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.scenarios.run.execution.ExecutionResult;
import org.venule.scenarios.run.execution.Interruption;
import org.venule.scenarios.run.results.JsonObject;
import org.venule.scenarios.run.results.MemoryResults;
import org.venule.scenarios.run.results.Release;

/** Answers the Python program at the other end of a socket, until that closes it or the process is to end. */
public final class PythonService {
    private final BiConsumer<Throwable, PrintWriter> reporter;
    private final PrintWriter warnings;
    private @Nullable Episodes episodes;
    private MemoryResults results = new MemoryResults();

    /** @param reporter words a failure as the command line would */
    public PythonService(BiConsumer<Throwable, PrintWriter> reporter, PrintWriter err) {
        this.reporter = reporter;
        warnings = new PrintWriter(err, true) {
            private final Set<String> told = new HashSet<>();

            /** Each episode has the same warnings. */
            @Override
            public synchronized void println(@Nullable String line) {
                if (told.add(String.valueOf(line))) {
                    super.println(line);
                }
            }
        };
    }

    public void serve(SocketChannel program, Interruption interruption) throws IOException {
        try (PythonWire wire = new PythonWire(program)) {
            PythonWire.Request request = wire.receive();
            for (; request != PythonWire.Request.CLOSED && !interruption.isRequested(); request = wire.receive()) {
                if (request != PythonWire.Request.NONE_YET) {
                    try {
                        answer(request, wire, interruption);
                    } catch (RuntimeException | Error failure) {
                        answerWith(failure, wire);
                    }
                    wire.send();
                }
            }
        }
    }

    private void answer(PythonWire.Request request, PythonWire wire, Interruption interruption) throws IOException {
        switch (request) {
            case OPEN -> open(wire);
            case RESET -> {
                results = new MemoryResults();
                ExecutionResult outcome =
                        Objects.requireNonNull(episodes).run(JsonObject.parse(wire.bytes()), results, interruption);
                outcome.resultOrThrow();
                if (interruption.isRequested()) {
                    throw new RunException("the run was interrupted, because Venule's process was told to end");
                }
            }
            case RESULTS -> {
                wire.begin(PythonWire.Reply.FILES);
                results.files().forEach((name, text) -> wire.putText(name).putText(text));
            }
            default -> throw new IllegalStateException("no episode is running, and the request is " + request);
        }
    }

    /** All versions begin with their number, and understand a refusal. */
    private void open(PythonWire wire) throws IOException {
        int version = wire.body().getInt();
        if (version != PythonWire.VERSION) {
            throw new InputException(
                    "the Python package",
                    "it speaks version " + version + " of the protocol, and Venule " + Release.version() + " speaks "
                            + PythonWire.VERSION,
                    "Install the package that came with this Venule.");
        }
        JsonObject opening = JsonObject.parse(wire.bytes());
        ParentWatch.start((long) opening.number("pid"));
        episodes = new Episodes(wire, opening, warnings);
        wire.begin(PythonWire.Reply.DONE);
    }

    private void answerWith(Throwable failure, PythonWire wire) {
        StringWriter text = new StringWriter();
        reporter.accept(failure, new PrintWriter(text, true));
        wire.begin(failure instanceof InputException ? PythonWire.Reply.BAD_INPUT : PythonWire.Reply.RUN_FAILURE)
                .putText(text.toString());
    }
}
