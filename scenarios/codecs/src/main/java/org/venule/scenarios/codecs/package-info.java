/**
 * The bytes of GeoNetworking, BTP, CAMs, DENMs and CPMs. {@link ItsEncoder} writes them for captures and devices, and
 * {@link ItsDecoder} reads those of a stack. Simulated packets never pass through here.
 */
@NullMarked
package org.venule.scenarios.codecs;

import org.jspecify.annotations.NullMarked;
