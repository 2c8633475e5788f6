/**
 * The partitioning layer of a run across processes: which process runs which unit, the placeholders of the others'
 * units, and the proxy that takes events to them. It knows nothing of when an event is safe to run.
 */
package org.venule.strategies.partition;
