import java.util.List;
import org.venule.core.access.Resource;
import org.venule.core.access.ResourceRule;
import org.venule.core.access.Selection;
import org.venule.core.access.Sensing;
import org.venule.core.app.Node;
import org.venule.core.units.Time;

/** Of the standard's candidates, draws among the {@code best} that were quietest in the last 100 ms. */
public class Quietest implements ResourceRule {
    private Node node;

    @Override
    public void start(Node node) {
        this.node = node;
    }

    @Override
    public List<Resource> choose(Selection selection) {
        List<Resource> candidates = selection.candidates();
        double[] powers = candidates.stream().mapToDouble(each -> lastPowerMw(selection, each)).sorted().toArray();
        double limit = powers[(int) Math.min(powers.length, node.parameters().integer("best", 10)) - 1];
        node.statistics().series("limitMw").record(limit);
        return selection.drawFrom(candidates.stream().filter(each -> lastPowerMw(selection, each) <= limit).toList());
    }

    private static double lastPowerMw(Selection selection, Resource resource) {
        Sensing sensing = selection.sensing();
        long slot = resource.slot() - 100 * Time.MILLISECOND / sensing.slotDuration();
        double sum = 0;
        for (int i = 0; i < selection.length(); i++) {
            sum += sensing.wasMonitored(slot) ? sensing.powerMw(slot, resource.subchannel() + i) : 1;
        }
        return sum;
    }
}
