/**
 * The Unison kernel (Bai et al., EuroSys 2024) and its baseline, the barrier kernel. Both divide the units into
 * partitions and time into rounds, within which the partitions are independent.
 */
package org.venule.strategies.unison;
