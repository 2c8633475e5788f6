import java.util.HashSet;
import java.util.Set;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.event.Message;
import org.venule.core.event.Timer;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.mobility.Vehicle;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.units.Time;

/** A car that stands for a while warns of its road every second. A car that hears a warning avoids that road. */
public class Detour implements Application {
    record Blocked(String roadId) implements Message {}

    private final Set<String> avoided = new HashSet<>();
    private Node node;
    private Timer warning;
    private long patience;

    @Override
    public boolean steersTraffic() {
        return true;
    }

    @Override
    public void start(Node node) {
        this.node = node;
        patience = node.parameters().time("patience", 5 * Time.SECOND);
        warning = node.timer(this::warn);
    }

    @Override
    public void onMove(Vehicle vehicle) {
        if (vehicle.speedMetersPerSecond() > 0.1) {
            warning.cancel();
        } else if (!warning.isScheduled()) {
            // Cars learn of a step at the same instant. Without the jitter, their frames would collide.
            warning.scheduleAt(node.now() + patience + node.random().nextLong(Time.SECOND));
        }
    }

    private void warn() {
        node.send(Packet.of(new Blocked(node.vehicle().orElseThrow().roadId()), 800));
        warning.scheduleAt(node.now() + Time.SECOND);
    }

    @Override
    public void onReception(Reception reception) {
        if (reception.message() instanceof Blocked blocked && avoided.add(blocked.roadId())) {
            node.steer(new TrafficCommand.Reroute(node.vehicle().orElseThrow().id(), blocked.roadId(), 3600));
            node.statistics().series("warningPowerDbm").record(reception.power().value());
        }
    }

    @Override
    public void finish() {
        node.statistics().scalar("avoidedRoads", avoided.size());
    }
}
