import org.venule.core.nic.Nic;
import org.venule.core.nic.NicContext;
import org.venule.core.radio.Packet;
import org.venule.phy.medium.NicType;
import org.venule.phy.medium.NodeRadios;

/** A user's NIC, which follows no rule. */
public class Mute implements NicType {
    @Override
    public Nic create(NicContext context, NodeRadios radios) {
        return new Nic() {
            @Override
            public boolean send(Packet packet) {
                return false;
            }

            @Override
            public int queuedAhead(Packet packet) {
                return 0;
            }

            @Override
            public void finish() {}
        };
    }
}
