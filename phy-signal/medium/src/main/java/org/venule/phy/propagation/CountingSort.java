package org.venule.phy.propagation;

import java.util.Arrays;

/** A stable sort of items by small whole numbers, in linear time and without allocation. Internal. */
public final class CountingSort {
    private CountingSort() {}

    /**
     * @param keys the key of each of {@code count} items, from 0 to {@code firstSlots.length - 2}
     * @param firstSlots receives the slot at which each key begins, and then {@code count}
     * @param items receives the item in each slot
     */
    public static void sort(int[] keys, int count, int[] firstSlots, int[] items) {
        Arrays.fill(firstSlots, 0);
        for (int item = 0; item < count; item++) {
            firstSlots[keys[item]]++;
        }
        int total = 0;
        for (int key = 0; key < firstSlots.length; key++) {
            total += firstSlots[key];
            firstSlots[key] = total;
        }
        for (int item = count - 1; item >= 0; item--) {
            items[--firstSlots[keys[item]]] = item;
        }
    }
}
