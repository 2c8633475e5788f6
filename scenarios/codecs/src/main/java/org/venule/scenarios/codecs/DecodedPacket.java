package org.venule.scenarios.codecs;

import org.jspecify.annotations.Nullable;
import org.venule.core.event.Message;
import org.venule.core.geonet.GeoHeader;

/**
 * What a stack's packet of GeoNetworking means to simulated nodes.
 *
 * @param header null only in what an earlier Venule has recorded
 * @param message a CAM, DENM or CPM, or null for any other payload
 */
public record DecodedPacket(
        @Nullable GeoHeader header, @Nullable Message message) {}
