/**
 * The synchronisation layer of a run across processes, which decides when an event is safe to run, and the kernel that
 * joins it with the partitioning and communication layers (Şekercioğlu, Varga and Egan, 2003, section IV).
 */
package org.venule.strategies.synchronisation;
