package indoor.index.iptree;

import indoor.index.Blueprint;
import indoor.index.Branch;
import indoor.index.Collector;
import indoor.index.Index;
import indoor.index.Rows;
import indoor.index.Workspace;
import indoor.model.Legs;
import indoor.model.Length;
import indoor.model.Network;
import indoor.model.Partition;
import java.util.Arrays;

/**
 * The IP-Tree and the VIP-Tree (section 3.4). A route between two leaves leaves one child of their lowest common
 * ancestor by an access door and enters another by one; that ancestor's matrix joins the two.
 *
 * <p>A leaf's matrix holds all pairs of its doors, so a route within a leaf needs no search either.
 */
public final class IpTree implements Index {
    public static final int DEFAULT_GAMMA = 6;

    private final Tree tree;
    private final Ascent ascent;

    private IpTree(Tree tree, Ascent ascent) {
        this.tree = tree;
        this.ascent = ascent;
    }

    /** The IP-Tree; a partition with more than {@code gamma} doors is crucial. */
    public static Blueprint blueprint(Network network, int gamma) {
        Tree tree = new Tree(network.venue(), gamma);
        return new Blueprint(tree.bytes(), progress -> {
            NodeMatrices.fill(tree, network, progress);
            return new IpTree(tree, new Climb(tree));
        });
    }

    /** The VIP-Tree. */
    public static Blueprint vividBlueprint(Network network, int gamma) {
        Tree tree = new Tree(network.venue(), gamma);
        boolean symmetric = network.isSymmetric();
        return new Blueprint(tree.bytes() + VividTables.bytes(tree, symmetric), progress -> {
            NodeMatrices.fill(tree, network, fraction -> progress.report(fraction / 2));
            return new IpTree(tree, new VividTables(tree, symmetric, fraction -> progress.report(0.5 + fraction / 2)));
        });
    }

    @Override
    public long distance(Legs from, Legs to, long limit) {
        int depth = tree.commonDepth(from.partition(), to.partition());
        TreeNode common = tree.lineage[from.partition()][depth];
        Workspace workspace = Workspace.current();
        workspace.countDoors(from.size() + to.size());
        workspace.countNodes(1);
        if (common.children.length == 0) {
            return join(
                    common,
                    from.lengths(),
                    tree.positions[from.partition()],
                    to.lengths(),
                    tree.positions[to.partition()],
                    limit);
        }
        TreeNode start = tree.lineage[from.partition()][depth + 1];
        TreeNode end = tree.lineage[to.partition()][depth + 1];
        workspace.countDoors(start.access.length + end.access.length);
        workspace.countNodes(2);
        Rows rows = workspace.rows.clear();
        return join(
                common,
                ascent.to(start, from, true, rows),
                start.accessInParent,
                ascent.to(end, to, false, rows),
                end.accessInParent,
                limit);
    }

    private static long join(TreeNode node, long[] out, int[] outAt, long[] in, int[] inAt, long limit) {
        long best = limit;
        for (int i = 0; i < outAt.length; i++) {
            if (out[i] < best) {
                int row = outAt[i] * node.doors.length;
                long rest = Length.INFINITE;
                for (int j = 0; j < inAt.length; j++) {
                    rest = Length.least(rest, node.lengths[row + inAt[j]] + in[j]);
                }
                best = Length.least(best, out[i] + rest);
            }
        }
        return best;
    }

    @Override
    public int[] path(Legs from, Legs to, long limit) {
        return TreePath.doors(tree, ascent, from, to, limit);
    }

    @Override
    public void collect(Legs from, Collector collector) {
        new BestFirst(tree, ascent, from, collector).run();
    }

    public Branch hierarchy() {
        return branch(tree.nodes[0]);
    }

    private static Branch branch(TreeNode node) {
        return new Branch(
                node.depth == 0 ? "Root" : (node.children.length == 0 ? "Leaf " : "Node ") + node.number,
                Arrays.stream(node.children).map(IpTree::branch).toList(),
                Arrays.stream(node.partitions).map(Partition::number).toList());
    }
}
