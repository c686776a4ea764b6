package indoor.index.hub;

import indoor.model.Entries;
import indoor.model.Length;

/**
 * Packs a way from one partition into eight bytes. From the top: whether it leads to the same partition as the way before
 * it, its length in nanometres, the {@link Entries entry} that it ends with, and the slot of its exit. So one comparison
 * with a {@link #limit} passes the ways that are short enough and those that follow them.
 */
record WayCodec(int exitBits, int lengthShift) {
    /** Closes a table, and passes no limit. */
    static final long END = Long.MAX_VALUE;

    static WayCodec of(int doorCount, Entries entries) {
        return new WayCodec(bits(doorCount - 1), bits(doorCount - 1) + bits(entries.size()));
    }

    private static int bits(int most) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, most));
    }

    /** The greatest length that fits. */
    long longest() {
        return Length.ofNanometres(Math.min(Length.nanometres(Length.INFINITE), END >> lengthShift) - 1);
    }

    long pack(boolean follows, long length, int entry, int exit) {
        return (follows ? Long.MIN_VALUE : 0)
                | (Length.nanometres(length) << lengthShift)
                | ((long) entry << exitBits)
                | exit;
    }

    /** No way up to this length, which is not negative, is packed as more. */
    long limit(long length) {
        return ((Length.nanometres(Length.least(length, longest())) + 1) << lengthShift) - 1;
    }

    static boolean follows(long way) {
        return way < 0;
    }

    long length(long way) {
        return Length.ofNanometres((way & END) >> lengthShift);
    }

    int entry(long way) {
        return (int) ((way & ((1L << lengthShift) - 1)) >> exitBits);
    }

    int exit(long way) {
        return (int) way & ((1 << exitBits) - 1);
    }
}
