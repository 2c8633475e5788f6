/**
 * The communication layer of a run across processes: ordered frames between any two of them, over MPI, named pipes or
 * files. It knows nothing of events or of simulated time.
 */
package org.venule.strategies.transport;
