/**
 * A packet's way through the network: the queues in which it waits, the transport blocks into which it is cut, how it
 * is put together again, and the books that count its fate.
 */
package org.venule.phy.cellular.packets;
