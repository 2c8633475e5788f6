import org.venule.core.app.Parameters;
import org.venule.phy.propagation.Link;
import org.venule.phy.propagation.LinkModel;

/** A loss that is normal in decibels, drawn for each copy, and cut off at three standard deviations. */
public class LogNormalShadowing implements LinkModel {
    private final double sigmaDb;

    public LogNormalShadowing(Parameters parameters) {
        sigmaDb = parameters.number("sigma", 4);
        if (sigmaDb < 0) {
            throw parameters.refusal("sigma", sigmaDb + " is negative", "Give a standard deviation in dB.");
        }
    }

    @Override
    public double factor(Link link, double wavelengthMeters) {
        return factorAt(Math.max(-3, Math.min(3, link.random().normal(0, 1))));
    }

    /** Lets Venule skip the copies that even this gain cannot lift above the interference floor. */
    @Override
    public double maxGain() {
        return factorAt(3);
    }

    private double factorAt(double deviations) {
        // Math.pow may differ from one processor to the next, and the results with it.
        return StrictMath.pow(10, deviations * sigmaDb / 10);
    }
}
