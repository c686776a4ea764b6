package indoor.index.iptree;

import indoor.index.Rows;
import indoor.model.Legs;

/**
 * Finds the lengths between a place and the access doors of a node above it: the one thing in which the IP-Tree and the
 * VIP-Tree differ. {@code outward} means from the place to the doors. The lengths are the last of the rows taken.
 */
interface Ascent {
    long[] to(TreeNode ancestor, Legs legs, boolean outward, Rows rows);

    /** The same for the parent of a node whose own lengths are known. */
    long[] toParent(TreeNode node, long[] known, Legs legs, boolean outward, Rows rows);
}
