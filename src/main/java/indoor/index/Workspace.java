package indoor.index;

import indoor.model.Legs;
import indoor.model.Length;
import indoor.support.Limits;
import indoor.support.MinHeap;

/** One thread's scratch space, so that queries neither lock nor allocate by the size of the venue. */
public final class Workspace {
    /** The door before the first one of a route. */
    public static final int NO_DOOR = -1;

    /** The room for more hits than this is not kept, so that one huge answer does not stay with its thread. */
    static final int MOST_HIT_CELLS = 1 << 15;

    private static final ThreadLocal<Workspace> OF_THREAD = ThreadLocal.withInitial(Workspace::new);

    public final Labels doors = new Labels();
    public final Labels partitions = new Labels();
    public final Labels estimates = new Labels();
    public final MinHeap heap = new MinHeap();
    public final Rows rows = new Rows();

    /** Room for the legs of any place, by slot. */
    public final long[] exitLegs = new long[Limits.DOORS_A_PARTITION];

    public final long[] entranceLegs = new long[Limits.DOORS_A_PARTITION];
    final Entrances entrances = new Entrances();
    final HitSorter sorter = new HitSorter();
    long[] hitCells = new long[0];
    private final Labels lastLegs = new Labels();
    private long[] lengths = new long[0];
    private long[] moreLengths = new long[0];
    private int[] previous = new int[0];
    private int[] crossed = new int[0];

    private long doorsVisited;
    private long nodesVisited;
    private long objectsVisited;

    public static Workspace current() {
        return OF_THREAD.get();
    }

    /** Adds to this thread's {@link Effort}. */
    public void countDoors(int count) {
        doorsVisited += count;
    }

    public void countNodes(int count) {
        nodesVisited += count;
    }

    public void countObjects(int count) {
        objectsVisited += count;
    }

    Effort effort() {
        return new Effort(doorsVisited, nodesVisited, objectsVisited);
    }

    /** The legs to a target by door number. */
    public Labels lastLegs(Legs to, int doorCount) {
        lastLegs.clear(doorCount);
        for (int slot = 0; slot < to.size(); slot++) {
            if (to.length(slot) < Length.INFINITE) {
                lastLegs.set(to.door(slot), to.length(slot));
            }
        }
        return lastLegs;
    }

    /** Room for so many lengths, holding whatever was last put there. */
    public long[] lengths(int count) {
        if (lengths.length < count) {
            lengths = new long[count];
        }
        return lengths;
    }

    public long[] moreLengths(int count) {
        if (moreLengths.length < count) {
            moreLengths = new long[count];
        }
        return moreLengths;
    }

    /** Room for so many numbers; a search keeps the door before each door there. */
    public int[] previous(int count) {
        if (previous.length < count) {
            previous = new int[count];
        }
        return previous;
    }

    /** Room for the partition crossed to each door. */
    public int[] crossed(int doorCount) {
        if (crossed.length < doorCount) {
            crossed = new int[doorCount];
        }
        return crossed;
    }

    /** The doors up to {@code last}, in order, as {@link #previous} has them. */
    public int[] trace(int last) {
        int count = 0;
        for (int door = last; door != NO_DOOR; door = previous[door]) {
            count++;
        }
        int[] path = new int[count];
        for (int door = last; door != NO_DOOR; door = previous[door]) {
            path[--count] = door;
        }
        return path;
    }
}
