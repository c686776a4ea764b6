package indoor.query;

import indoor.index.Collector;
import indoor.index.Hits;
import indoor.index.Index;
import indoor.index.idmodel.IdModel;
import indoor.model.Buckets;
import indoor.model.Legs;
import indoor.model.Length;
import indoor.model.Network;
import indoor.model.Place;
import indoor.support.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Answers the four queries on one network, for any number of threads.
 *
 * @param kind the structure that answers; never {@link IndexKind#AUTO}
 */
public record Router(Network network, IndexKind kind, Index index) {
    /** Builds the index now, however large it is. */
    public static Router of(Network network, IndexKind kind) {
        IndexKind structure = kind.resolve(network);
        return new Router(network, structure, structure.blueprint(network).build(Progress.IGNORED));
    }

    /** Answers by search, with nothing to build. */
    public static Router searching(Network network) {
        return new Router(network, IndexKind.IDMODEL, new IdModel(network));
    }

    /** Metres; infinite if there is no route. */
    public double distance(Place from, Place to) {
        return Length.metres(index.distance(network, from, to));
    }

    /** Null if there is no route. */
    public @Nullable Route route(Place from, Place to) {
        long direct = from.walkTo(to);
        Legs exits = network.exits(from);
        Legs entrances = network.entrances(to);
        int[] doors = index.path(exits, entrances, direct);
        return doors.length == 0 && direct == Length.INFINITE ? null : Route.through(network, exits, doors, entrances);
    }

    /** The {@code k} nearest objects that can be reached, nearest first, ties by id. */
    public Hits nearest(Place from, int k, Buckets objects) {
        return collect(from, Math.min(k, objects.size()), Length.INFINITE, objects)
                .sorted();
    }

    /** The objects within a walk of {@code radius} metres, in no order until they are {@link Hits#sorted}. */
    public Hits within(Place from, double radius, Buckets objects) {
        return collect(from, objects.size() == 0 ? 0 : Integer.MAX_VALUE, Length.of(radius), objects);
    }

    private Hits collect(Place from, int most, long radius, Buckets objects) {
        Legs exits = network.exits(from);
        Collector collector = new Collector(objects, exits, most, radius);
        if (collector.bound() >= 0) {
            index.collect(exits, collector);
        }
        return collector.finish();
    }
}
