package indoor.geometry;

import java.util.Arrays;

/**
 * What all the points in one square of a hall have in common: the corners and doors that they may see, and for which doors
 * each corner may be the first of the walk. It gives the same lengths as {@link Walks}, to the last bit.
 */
final class Lookout {
    final Marks marks;

    /** The corners by which a walk to some door may start, each with a run that holds all those doors. */
    final Sightlines bends;

    /** The other corners, which only walks between two points need. */
    final Sightlines corners;

    final Sightlines doors;
    private final boolean allCovered;

    Lookout(Marks marks, Square square, Sightlines bends, Sightlines corners, Sightlines doors) {
        this.marks = marks;
        this.bends = bends;
        this.corners = corners;
        this.doors = doors;
        Shape shape = marks.concave.shape;
        allCovered = !shape.mayBorder(square.box()) && shape.covers(square.x(), square.y());
    }

    /** One that rules nothing out, and so holds for any square. */
    static Lookout blind(Marks marks, Square square) {
        Sightlines.Builder bends = new Sightlines.Builder();
        for (int corner = 0; corner < marks.toDoors.length; corner++) {
            bends.add(corner, 0, marks.doorCount(), null);
        }
        Sightlines.Builder doors = new Sightlines.Builder();
        for (int door = 0; door < marks.doorCount(); door++) {
            if (!Double.isNaN(marks.doorX[door])) {
                doors.add(0, door, door + 1, null);
            }
        }
        return new Lookout(marks, square, bends.build(), new Sightlines.Builder().build(), doors.build());
    }

    /** Only such a point may be asked about. */
    boolean covers(double x, double y) {
        return allCovered || marks.concave.shape.covers(x, y);
    }

    /** Infinite unless a walk from the point can bend at an item's corner first. */
    private double toCorner(Sightlines items, int item, double x, double y) {
        CornerGraph graph = marks.concave.graph;
        int corner = items.corner(item);
        double metres = Plane.distance(x, y, graph.x[corner], graph.y[corner]);
        return graph.isTangent(corner, x, y)
                        && items.isSeen(item, marks.concave.shape.walls, x, y, graph.x[corner], graph.y[corner], metres)
                ? metres
                : Double.POSITIVE_INFINITY;
    }

    Anchor anchor(double x, double y) {
        int[] seen = new int[marks.toDoors.length];
        int count = addSeen(corners, x, y, seen, addSeen(bends, x, y, seen, 0));
        // Of two walks that are equally long, the same one is then drawn with a lookout as without.
        Arrays.sort(seen, 0, count);
        return marks.concave.graph.anchor(x, y, x, y, Arrays.copyOf(seen, count));
    }

    private int addSeen(Sightlines items, double x, double y, int[] seen, int soFar) {
        int count = soFar;
        for (int item = 0; item < items.end(); item = items.next(item)) {
            if (toCorner(items, item, x, y) < Double.POSITIVE_INFINITY) {
                seen[count++] = items.corner(item);
            }
        }
        return count;
    }

    /** Fills in the metres to each door, which must be infinite to begin with. */
    void toDoors(double x, double y, double[] metres) {
        for (int item = 0; item < bends.end(); item = bends.next(item)) {
            double toCorner = toCorner(bends, item, x, y);
            if (toCorner < Double.POSITIVE_INFINITY) {
                double[] onward = marks.toDoors[bends.corner(item)];
                for (int door = bends.firstDoor(item), end = bends.endDoor(item); door < end; door++) {
                    metres[door] = Math.min(metres[door], onward[door] + toCorner);
                }
            }
        }
        for (int item = 0; item < doors.end(); item = doors.next(item)) {
            for (int door = doors.firstDoor(item), end = doors.endDoor(item); door < end; door++) {
                double straight = Plane.distance(x, y, marks.doorX[door], marks.doorY[door]);
                if (doors.isSeen(
                        item, marks.concave.shape.walls, x, y, marks.doorX[door], marks.doorY[door], straight)) {
                    metres[door] = straight;
                }
            }
        }
        for (int door = 0; door < metres.length; door++) {
            metres[door] += marks.stubs[door];
        }
    }
}
