import org.venule.core.app.Layer;
import org.venule.core.app.Node;
import org.venule.core.radio.Packet;
import org.venule.core.units.Time;

/** Holds each packet for the time {@code layer.delay}, as a slow protocol stack would. */
public class Delay implements Layer {
    @Override
    public boolean onSend(Packet packet, Port port) {
        Node node = port.node();
        long delay = node.parameters().time("delay", 5 * Time.MILLISECOND);
        node.timer(() -> port.sendDown(packet)).scheduleAt(node.now() + delay);
        return true;
    }
}
