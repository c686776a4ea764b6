package indoor.index;

import indoor.model.Legs;
import indoor.model.Network;
import indoor.model.Place;

/** A structure over one network. It is immutable, so any number of threads may query it. */
public interface Index {
    int[] NO_DOORS = {};

    /** The length of the shortest route that passes a door, or {@code limit} if none is shorter. */
    long distance(Legs from, Legs to, long limit);

    /** The length of the shortest route, with doors or without. Takes the network that the index was built on. */
    default long distance(Network network, Place from, Place to) {
        return distance(network.exits(from), network.entrances(to), from.walkTo(to));
    }

    /** The doors of the shortest route, in order; none if no route is shorter than {@code limit}. */
    int[] path(Legs from, Legs to, long limit);

    /** Shows the collector every partition with objects that can be entered within its bound, which may shrink. */
    void collect(Legs from, Collector collector);
}
