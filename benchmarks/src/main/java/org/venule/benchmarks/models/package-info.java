/**
 * The models with which the papers on Horizon and Unison measure their kernels, written against the event API. Their
 * messages are records, and their only result is the fingerprint, so they also suit kernels that span processes.
 */
package org.venule.benchmarks.models;
