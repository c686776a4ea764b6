package indoor.index;

import indoor.model.Buckets;
import indoor.model.IndoorObject;
import indoor.model.Length;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The objects that a range or kNN query found, each once, with their distances. */
public final class Hits {
    private final Buckets buckets;

    /** Two for each object: its length and its {@link Buckets#handle}. A reference would cost a write barrier. */
    private final long[] cells;

    private final int size;
    private final boolean cellsAreSorted;

    /** See {@link HitSorter#order}; null while the hits come as their cells do. */
    private long @Nullable [] order;

    Hits(Buckets buckets, long[] cells, int size, boolean cellsAreSorted) {
        this.buckets = buckets;
        this.cells = cells;
        this.size = size;
        this.cellsAreSorted = cellsAreSorted;
    }

    /** Puts the nearest first, ties by id. */
    public Hits sorted() {
        if (!cellsAreSorted && order == null) {
            order = Workspace.current().sorter.order(cells, size, buckets);
        }
        return this;
    }

    public int size() {
        return size;
    }

    private int firstCell(int rank) {
        return order == null ? 2 * Objects.checkIndex(rank, size) : (int) order[rank];
    }

    public IndoorObject object(int rank) {
        return buckets.object(cells[firstCell(rank) + 1]);
    }

    public double metres(int rank) {
        return Length.metres(cells[firstCell(rank)]);
    }
}
