package org.venule.mobility.traci;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Exchanges one message for another. */
final class Connection {
    private final InputStream in;
    private final OutputStream out;
    private final Reply reply = new Reply();

    Connection(InputStream in, OutputStream out) {
        this.in = in;
        this.out = out;
    }

    /** The reply is valid until the next exchange. */
    Reply exchange(Request request) throws IOException {
        request.writeTo(out);
        reply.readFrom(in);
        return reply;
    }
}
