package org.venule.core.radio;

import java.util.Arrays;
import java.util.Optional;

/** The 10 MHz channels of IEEE 1609.4, in order of frequency. */
public enum Channel {
    SCH1(174),
    SCH2(176),
    CCH(178),
    SCH3(180),
    SCH4(182);

    private final int number;

    Channel(int number) {
        this.number = number;
    }

    /** The channel with this IEEE number, such as 178. */
    public static Optional<Channel> of(int number) {
        return Arrays.stream(values())
                .filter(channel -> channel.number == number)
                .findFirst();
    }

    /** The IEEE number, from 174 to 182. */
    public int number() {
        return number;
    }

    /** The centre frequency: 5.89 GHz for the control channel. */
    public double centreHertz() {
        return 5e9 + 5e6 * number;
    }
}
