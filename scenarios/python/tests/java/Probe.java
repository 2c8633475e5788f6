import org.venule.core.app.ValueExchange;
import org.venule.core.demo.DemoBaseApplLayer;

/** Beacons, publishes what it is given, and misbehaves on request. */
public class Probe extends DemoBaseApplLayer implements ValueExchange {
    private static int started;
    private double[] kept = {};

    @Override
    public boolean sharesState() {
        return true;
    }

    @Override
    protected void onStart() {
        started++;
    }

    @Override
    public void publish(Board board) {
        board.put("started", started);
        if (kept.length > 0) {
            board.put("kept", kept);
        }
    }

    @Override
    public void onValues(String name, double[] values) {
        switch (name) {
            case "keep" -> kept = values;
            case "hang" -> hang();
            case "exit" -> System.exit(0);
            default -> node().timer(() -> {
                        throw new IllegalStateException("told to " + name);
                    })
                    .scheduleAt(node().now());
        }
    }

    private static void hang() {
        System.out.println("hanging");
        while (true) {
            java.util.concurrent.locks.LockSupport.park();
        }
    }
}
