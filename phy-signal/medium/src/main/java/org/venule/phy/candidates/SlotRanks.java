package org.venule.phy.candidates;

/** Finds a slot's place among some ascending slots with one read. Immutable. */
final class SlotRanks {
    static final int ABSENT = -1;

    private final int firstWord;

    /** For every 32 slots a bit for each that is present, and in the high half how many come before them. */
    private final long[] words;

    SlotRanks(int[] slots, int count) {
        firstWord = count == 0 ? 0 : slots[0] / Integer.SIZE;
        words = new long[count == 0 ? 0 : slots[count - 1] / Integer.SIZE - firstWord + 1];
        for (int place = count - 1; place >= 0; place--) {
            int word = slots[place] / Integer.SIZE - firstWord;
            words[word] = (long) place << Integer.SIZE | Integer.toUnsignedLong((int) words[word] | 1 << slots[place]);
        }
    }

    int placeOf(int slot) {
        int word = slot / Integer.SIZE - firstWord;
        long bits = word < 0 || word >= words.length ? 0 : words[word];
        int isPresent = (int) bits >>> slot & 1;
        return (int) (bits >>> Integer.SIZE) + Integer.bitCount((int) bits & (1 << slot) - 1) | isPresent - 1;
    }
}
