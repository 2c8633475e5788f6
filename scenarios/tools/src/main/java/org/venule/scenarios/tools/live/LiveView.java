package org.venule.scenarios.tools.live;

import java.net.HttpURLConnection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Outline;
import org.venule.core.units.Time;
import org.venule.mobility.roads.RoadMap;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.run.assembly.RunObserver;
import org.venule.scenarios.run.execution.Attachment;
import org.venule.scenarios.run.execution.Execution;
import org.venule.scenarios.run.replay.MapJson;
import org.venule.scenarios.run.results.JsonObject;
import org.venule.scenarios.tools.live.LiveServer.Response;
import org.venule.scenarios.tools.report.Page;

/** Serves the page of one execution, until it is closed. */
public final class LiveView implements Attachment {
    /** Well within the throttle's lease, which each request renews. */
    private static final long LONGEST_WAIT_NANOS = TimeUnit.MILLISECONDS.toNanos(1500);

    private static final long POLL_MILLIS = 20;
    private static final double LEAST_STEP_SECONDS = 1e-6;
    private static final double LEAST_PACE = 1e-6;

    private final Throttle throttle;
    private final LiveGovernor governor;
    private final CompletableFuture<RoadMap> roads;
    private final boolean mayHold;
    private final RunEnding ending;
    private final LiveServer server;
    private volatile List<Outline> outlines = List.of();

    /**
     * Opens the port. The execution must have its pacer, and not have begun.
     *
     * @param port 0 for any that is free
     * @param paused whether the run waits after its first mobility step until a page resumes it
     */
    public LiveView(Execution execution, int port, boolean paused, BooleanSupplier isInterrupted) {
        mayHold = !execution.pacer().state().hasPorts();
        if (paused && !mayHold) {
            throw new InputException(
                    "--paused", "a run with ports for devices cannot be held", "Use --wait-for in its place.");
        } else if (ModuleLayer.boot().findModule("jdk.httpserver").isEmpty()) {
            throw new InputException(
                    "--live", "this Java runtime lacks the module jdk.httpserver", "Use a whole JRE or JDK.");
        }
        NodeCensus census = new NodeCensus();
        throttle = new Throttle(paused, System::nanoTime);
        governor = new LiveGovernor(census, throttle, execution::pacer, isInterrupted);
        roads = execution.roads();
        ending = new RunEnding(execution);
        execution.watchingWarnings(census::warned);
        execution.observedBy(census).governedBy(governor).observedBy(new RunObserver() {
            @Override
            public void opened(Mobility mobility) {
                outlines = mobility.outlines();
            }
        });
        execution.warmUp().preparing(LiveView::warmUp);
        String page = Page.live(
                new JsonObject().with("scenario", scenario(execution.plan().identity())));
        server = new LiveServer(
                port,
                Map.of(
                        "GET /", query -> new Response(HttpURLConnection.HTTP_OK, "text/html", page),
                        "GET /map", query -> map(census),
                        "GET /state", this::state,
                        "POST /leave", this::leave,
                        "POST /pause", query -> control(() -> throttle.setPaused(true)),
                        "POST /resume", query -> control(() -> throttle.setPaused(false)),
                        "POST /step", query -> control(() -> throttle.step(stepOf(query))),
                        "POST /pace", query -> control(() -> throttle.setPace(number(query, "factor", LEAST_PACE)))));
    }

    /** Where the page is. */
    public String address() {
        return "http://127.0.0.1:" + server.port() + "/";
    }

    /** Has a warm-up publish states that nobody reads. */
    private static void warmUp(Execution copy) {
        NodeCensus census = new NodeCensus();
        Throttle free = new Throttle(false, System::nanoTime);
        copy.observedBy(census).governedBy(new LiveGovernor(census, free, copy::pacer, () -> false));
    }

    private Response map(NodeCensus census) {
        return Response.json(MapJson.withRoads(MapJson.withPolygons(new JsonObject(), outlines), roads.join())
                .with("cells", census.cells())
                .toString());
    }

    private static JsonObject scenario(RunPlan.Identity run) {
        return new JsonObject()
                .with("file", run.file().toAbsolutePath().normalize())
                .with("config", run.config())
                .with("run", run.runNumber());
    }

    /** Answers with the first state after the given one, or the last. It polls, so that the run need wake nobody. */
    private Response state(Map<String, String> query) throws InterruptedException {
        long after = Long.parseLong(query.getOrDefault("after", "0"));
        String node = query.getOrDefault("node", "");
        throttle.notePage();
        ending.notePage(query.getOrDefault("page", ""));
        governor.choose(node);
        for (long start = System.nanoTime(); System.nanoTime() - start < LONGEST_WAIT_NANOS; ) {
            JsonObject end = ending.message();
            LiveState state = governor.latest();
            if (end != null || (state != null && state.serial() > after)) {
                return Response.json((state == null ? new JsonObject() : new StateJson(state).toJson(node))
                        .with("paused", throttle.isPaused())
                        .with("pace", Double.toString(throttle.pace()))
                        .with("ending", end)
                        .toString());
            }
            Thread.sleep(POLL_MILLIS);
        }
        return Response.EMPTY;
    }

    private Response leave(Map<String, String> query) {
        ending.forgetPage(query.getOrDefault("page", ""));
        return Response.EMPTY;
    }

    private Response control(Runnable wish) {
        if (!mayHold) {
            return Response.text(HttpURLConnection.HTTP_CONFLICT, "A run with ports for devices cannot be held.");
        }
        throttle.notePage();
        wish.run();
        return Response.EMPTY;
    }

    private static long stepOf(Map<String, String> query) {
        return Math.min(Time.NEVER / 4, Math.round(Time.SECOND * number(query, "seconds", LEAST_STEP_SECONDS)));
    }

    private static double number(Map<String, String> query, String name, double least) {
        double value = Double.parseDouble(query.getOrDefault(name, ""));
        if (!(value >= least)) {
            throw new IllegalArgumentException(name);
        }
        return value;
    }

    @Override
    public void close() {
        try (server) {
            ending.announce();
        }
    }
}
