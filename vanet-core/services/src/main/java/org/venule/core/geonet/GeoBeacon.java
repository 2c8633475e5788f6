package org.venule.core.geonet;

import org.venule.core.event.Message;

/** The message of a router's beacon, which has nothing but its {@link GeoHeader}. */
public record GeoBeacon() implements Message {}
