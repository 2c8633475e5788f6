package org.venule.core.event;

/**
 * The content of a packet, or whatever else one unit of a model sends to another. All receivers share one object, on
 * any thread, so it must be immutable. A record is enough: {@code record Hello(int hops) implements Message {}}.
 *
 * <p>A message that passes between processes must be a record of primitives, strings, enums, arrays that nobody
 * changes, and further such records.
 */
public interface Message {}
