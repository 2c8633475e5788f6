/**
 * GeoNetworking (ETSI EN 302 636-4-1) and the basic transport protocol (EN 302 636-5-1) as a layer. An application
 * sends with a {@link org.venule.core.geonet.GeoRequest}.
 */
package org.venule.core.geonet;
