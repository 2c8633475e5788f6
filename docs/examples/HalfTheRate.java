import org.venule.core.app.NodeState;
import org.venule.core.demo.DemoBaseApplLayer;
import org.venule.core.units.Time;
import org.venule.scenarios.run.api.ScenarioRun;
import org.venule.scenarios.run.api.SteppedRun;

/** Halves the beacon rate of each vehicle on the motorway whose channel is busy. */
public class HalfTheRate {
    public static void main(String[] arguments) {
        try (SteppedRun run = ScenarioRun.of("motorway").set("sim-time-limit = 2s").start()) {
            while (!run.hasEnded()) {
                for (NodeState node : run.nodes()) {
                    long interval = (run.channelBusyRatio(node.address()) > 0.3 ? 200 : 100) * Time.MILLISECOND;
                    run.applicationOf(node.address(), DemoBaseApplLayer.class)
                            .ifPresent(application -> application.changeBeaconIntervalTo(interval));
                }
                run.advanceTo(run.now() + 100 * Time.MILLISECOND);
            }
            System.out.println(run.finish().summary().totals().get("SentPackets") + " beacons sent");
        }
    }
}
