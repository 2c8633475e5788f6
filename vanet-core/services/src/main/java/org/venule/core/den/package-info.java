/**
 * Decentralised environmental notification (ETSI EN 302 637-3): the message, the basic service through which any
 * application warns, and the application {@code DenService}, which warns of hard braking and of standing.
 */
package org.venule.core.den;
