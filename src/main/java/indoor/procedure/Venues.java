package indoor.procedure;

import indoor.graph.Names;
import indoor.graph.Points;
import indoor.graph.live.Catalogue;
import indoor.graph.live.Snapshot;
import indoor.support.Cancellation;
import indoor.support.IndoorException;
import indoor.support.Words;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** Settles which venue a call is about. */
final class Venues {
    private Venues() {}

    /** The one that is named, or else the one that a place says it is in, or else the database's only one. */
    static Snapshot snapshot(Transaction tx, Cancellation cancellation, @Nullable String named, Object... places) {
        Catalogue catalogue = Catalogue.of(tx);
        String stated = stated(named, places);
        Snapshot again = stated == null ? catalogue.soleSnapshotAgain(tx) : null;
        return again != null ? again : catalogue.snapshot(tx, stated == null ? only(tx) : stated, cancellation);
    }

    private static @Nullable String stated(@Nullable String named, Object... places) {
        String chosen = named;
        for (Object place : places) {
            if (Points.isPoint(place)) {
                continue;
            }
            Object own = place instanceof Node node
                    ? node.getProperty(Names.VENUE_KEY, null)
                    : place instanceof Map<?, ?> map ? map.get(Names.VENUE_KEY) : null;
            if (own instanceof String id) {
                if (chosen != null && !chosen.equals(id)) {
                    throw IndoorException.of(
                            "A place is in venue %s, but the query is in %s.", Words.quote(id), Words.quote(chosen));
                }
                chosen = id;
            }
        }
        return chosen;
    }

    private static String only(Transaction tx) {
        List<String> ids = Catalogue.of(tx).venueIds(tx);
        if (ids.isEmpty()) {
            throw new IndoorException("This database has no venue; make one with indoor.import.csv or indoor.prepare.");
        }
        if (ids.size() > 1) {
            throw IndoorException.of(
                    "This database has several venues (%s); name one, as in {venue: %s}.",
                    Words.list(ids), Words.quote(ids.get(0)));
        }
        return ids.get(0);
    }

    /** For an argument that may be left empty, since a string cannot default to null. */
    static String orOnly(Transaction tx, @Nullable String venue) {
        return venue == null || venue.isEmpty() ? only(tx) : venue;
    }

    static String required(@Nullable String venue) {
        if (venue == null) {
            throw new IndoorException("The venue must not be null.");
        }
        return venue;
    }
}
