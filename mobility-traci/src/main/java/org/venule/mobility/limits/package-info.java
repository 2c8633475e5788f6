/**
 * How large a file, and the traffic of any source, may be. The limits are far above real use. They keep a damaged or
 * absurd source from filling the heap or running for hours.
 */
package org.venule.mobility.limits;
