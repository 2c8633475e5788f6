/**
 * How much traffic any source may hold.
 */
package org.venule.mobility.limits;
