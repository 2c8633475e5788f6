/**
 * A client for TraCI, SUMO's remote control protocol, written from
 * <a href="https://sumo.dlr.de/docs/TraCI/Protocol.html">its documents</a>. Commands are sent in batches, because a
 * round trip costs more than most commands do.
 */
package org.venule.mobility.traci;
