package indoor.index.iptree;

import indoor.index.Rows;
import indoor.model.Legs;
import indoor.model.Length;

/** The IP-Tree's ascent: through the matrix of every node on the way. */
final class Climb implements Ascent {
    private static final long UNBOUNDED = Length.INFINITE - 1;

    private final Tree tree;

    Climb(Tree tree) {
        this.tree = tree;
    }

    @Override
    public long[] to(TreeNode ancestor, Legs legs, boolean outward, Rows rows) {
        TreeNode node = tree.leaf(legs.partition());
        long[] lengths =
                node.extend(legs.lengths(), tree.positions[legs.partition()], node.access, outward, UNBOUNDED, rows);
        for (; node != ancestor; node = node.parent()) {
            lengths = toParent(node, lengths, legs, outward, rows);
        }
        return lengths;
    }

    @Override
    public long[] toParent(TreeNode node, long[] known, Legs legs, boolean outward, Rows rows) {
        return node.parent().extend(known, node.accessInParent, node.parent().access, outward, UNBOUNDED, rows);
    }
}
