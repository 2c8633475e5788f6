package org.venule.mobility.traci;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into strings, and returns the same string for bytes seen lately. Steps repeat the names of vehicles,
 * roads and types, so decoding them allocates next to nothing. A name evicts the one in its slot, which bounds memory.
 */
final class NameCache {
    private static final int SLOT_BITS = 16;
    private static final int FIBONACCI_MULTIPLIER = 0x9e3779b9;

    private final @Nullable String[] slots = new String[1 << SLOT_BITS];

    String decode(byte[] bytes, int from, int length) {
        int hash = 0;
        for (int i = from; i < from + length; i++) {
            hash = (hash + bytes[i]) * FIBONACCI_MULTIPLIER;
        }
        int slot = hash >>> (Integer.SIZE - SLOT_BITS);
        String name = slots[slot];
        if (name == null || !isAsciiOf(name, bytes, from, length)) {
            name = new String(bytes, from, length, StandardCharsets.UTF_8);
            slots[slot] = name;
        }
        return name;
    }

    private static boolean isAsciiOf(String name, byte[] bytes, int from, int length) {
        if (name.length() != length) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            if (name.charAt(i) != bytes[from + i]) {
                return false;
            }
        }
        return true;
    }
}
