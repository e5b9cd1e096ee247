package io.windlass.feed.generate;

import java.util.Arrays;

/** Sorts indices without boxing them. */
final class Ranks {
    private Ranks() {}

    /** The indices from the lowest value to the highest. Values equal to single precision keep their order. */
    static int[] order(double[] values) {
        long[] keys = new long[values.length];
        for (int i = 0; i < keys.length; i++) {
            int bits = Float.floatToIntBits((float) values[i]);
            int ascending = bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
            keys[i] = (long) ascending << Integer.SIZE | i;
        }
        Arrays.sort(keys);
        int[] order = new int[keys.length];
        Arrays.setAll(order, i -> (int) keys[i]);
        return order;
    }
}
