package org.wardrop.routing;

/**
 * Costs held as the bits of doubles. For numbers that are not negative the bits are ordered as the numbers are, so the
 * lesser of two can be taken by a sign, where a branch would be mispredicted and {@link Math#min} is slow.
 */
final class Bits {
    static final long INFINITE = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

    private Bits() {}

    static long plus(long bits, double cost) {
        return Double.doubleToRawLongBits(Double.longBitsToDouble(bits) + cost);
    }

    static long min(long known, long offered) {
        long change = offered - known;
        return known + (change & (change >> 63));
    }
}
