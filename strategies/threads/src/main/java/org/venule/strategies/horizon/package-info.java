/**
 * The Horizon kernel (Kunz et al., MASCOTS 2010 and ACM TOMACS 2016): one scheduler takes events from one future
 * event set, and lets other threads run the expanded events that overlap in simulated time.
 */
package org.venule.strategies.horizon;
