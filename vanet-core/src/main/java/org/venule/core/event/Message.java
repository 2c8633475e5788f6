package org.venule.core.event;

/**
 * What one unit sends to another. It must be immutable and encodable, because sender and receiver may run on
 * different threads or in different processes: a record of primitives, strings, enums, arrays that nobody changes,
 * and further such records.
 */
public interface Message {}
