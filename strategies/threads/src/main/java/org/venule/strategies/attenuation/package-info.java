/**
 * The strategies of asynchronous background processing: sync, separate, chunked and hybrid, and the one that chooses.
 */
package org.venule.strategies.attenuation;
