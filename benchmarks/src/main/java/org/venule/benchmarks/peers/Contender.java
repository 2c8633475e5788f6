package org.venule.benchmarks.peers;

import java.io.IOException;

/** A simulator that is set up for one scenario. */
interface Contender {
    String name();

    Timing run() throws IOException;
}
