/** Wires between nodes. Each end of one is a NIC. */
package org.venule.core.wire;
