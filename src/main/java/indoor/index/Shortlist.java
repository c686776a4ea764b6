package indoor.index;

import indoor.model.Buckets;
import indoor.model.Length;

/** The nearest objects that a query has met so far, as the cells of its {@link Hits}. */
abstract sealed class Shortlist permits FewNearest, ManyNearest {
    final Buckets buckets;
    final int most;
    long[] cells;
    int size;

    /** No object farther than this can get on the list. */
    long bound;

    Shortlist(Buckets buckets, int most, long radius, long[] cells) {
        this.buckets = buckets;
        this.most = most;
        this.cells = cells;
        bound = most == 0 ? -1 : Length.upTo(radius);
    }

    /** Takes an object within the bound; {@code mayRepeat} says that it may have been added before. */
    abstract void add(long length, long handle, boolean mayRepeat);

    abstract Hits finish();
}
