package org.venule.core.demo;

import org.venule.core.event.Message;
import org.venule.core.radio.Channel;

/** A WAVE service advertisement: its sender offers a service on that service channel. */
public record Advertisement(int serviceId, Channel channel, String description) implements Message {}
