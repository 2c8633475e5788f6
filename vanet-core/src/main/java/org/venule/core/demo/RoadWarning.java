package org.venule.core.demo;

import org.venule.core.event.Message;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Time;

/** The message of {@code TraCIDemo11p}: a car stands on that road. */
public record RoadWarning(String roadId) implements Message {
    /** The service under which warnings are advertised. */
    static final int SERVICE = 42;

    /** When to repeat a warning: after 2.01 to 2.2 s. */
    static long repeatDelay(RandomStream random) {
        return 2010 * Time.MILLISECOND + random.nextLong(190 * Time.MILLISECOND);
    }
}
