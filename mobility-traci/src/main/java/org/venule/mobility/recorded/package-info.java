/**
 * What all traffic from files has in common: it covers certain times, and nothing can steer it.
 */
package org.venule.mobility.recorded;
