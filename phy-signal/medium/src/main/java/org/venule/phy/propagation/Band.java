package org.venule.phy.propagation;

import java.util.Arrays;
import java.util.List;
import org.venule.core.radio.Channel;

/** The frequencies that an emission occupies, with even density. Its samples lie at the edges and the centre. */
public record Band(double centreHertz, double widthHertz) {
    /** All frequencies. */
    public static final Band ANY = new Band(0, Double.POSITIVE_INFINITY);

    private static final List<Band> CHANNELS = Arrays.stream(Channel.values())
            .map(channel -> new Band(channel.centreHertz(), 10e6))
            .toList();

    /** The 10 MHz of a channel. */
    public static Band of(Channel channel) {
        return CHANNELS.get(channel.ordinal());
    }

    /** From one frequency up to another. */
    public static Band between(double lowHertz, double highHertz) {
        return new Band((lowHertz + highHertz) / 2, highHertz - lowHertz);
    }

    /** Whether both have more in common than an edge. */
    public boolean overlaps(Band other) {
        return 2 * Math.abs(centreHertz - other.centreHertz) < widthHertz + other.widthHertz;
    }

    /** The frequency of sample 0, 1 or 2. */
    public double sampleHertz(int sample) {
        return centreHertz + (sample - 1) * (widthHertz / 2);
    }

    /** The share of this band's power that falls within {@code other}, from 0 to 1. */
    public double shareWithin(Band other) {
        double overlap =
                Math.min(sampleHertz(2), other.sampleHertz(2)) - Math.max(sampleHertz(0), other.sampleHertz(0));
        return Math.max(0, overlap) / widthHertz;
    }
}
