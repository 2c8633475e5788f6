/** What the router of GeoNetworking shares with the codecs about a packet's bytes. Applications have no use for it. */
package org.venule.core.geonet.bytes;
