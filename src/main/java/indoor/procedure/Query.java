package indoor.procedure;

import indoor.geometry.Location;
import indoor.graph.Points;
import indoor.graph.live.Catalogue;
import indoor.graph.live.Entities;
import indoor.graph.live.Indexes;
import indoor.graph.live.Snapshot;
import indoor.model.Place;
import indoor.model.Position;
import indoor.model.Venue;
import indoor.query.IndexKind;
import indoor.query.Router;
import indoor.support.Cancellation;
import indoor.support.Options;
import indoor.wayfinding.Navigator;
import indoor.wayfinding.ObjectFilter;
import indoor.wayfinding.ObjectSearch;
import indoor.wayfinding.Walker;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.spatial.Point;

/** One query's arguments, resolved against one state of its venue. */
final class Query {
    private static final Set<String> OPTIONS = Stream.of(
                    List.of("venue", "snap", "gamma"),
                    Walker.BARRIER_OPTIONS,
                    Walker.TIME_OPTIONS,
                    ObjectFilter.OPTIONS)
            .flatMap(List::stream)
            .collect(Collectors.toUnmodifiableSet());
    private static final int MOST_ATTEMPTS = 10;

    final Snapshot snapshot;
    final Options options;
    final IndexKind kind;
    private final Transaction tx;

    private final Cancellation cancellation;
    private final Positions positions;
    private final Walker walker;
    private @Nullable Navigator navigator;
    private @Nullable Entities entities;
    private boolean missedAnEntity;

    private Query(Transaction tx, Snapshot snapshot, IndexKind kind, Options options, Cancellation cancellation) {
        this.tx = tx;
        this.snapshot = snapshot;
        this.kind = kind;
        this.options = options;
        this.cancellation = cancellation;
        positions = new Positions(snapshot, options.number("snap", Venue.DEFAULT_SNAP));
        walker = options == Options.NONE
                ? Walker.PLAIN
                : Walker.of(options, snapshot.venue(), snapshot.layout()::timetable);
    }

    /** The options of every query, and some more. */
    static Set<String> options(String... more) {
        return Stream.concat(OPTIONS.stream(), Stream.of(more)).collect(Collectors.toSet());
    }

    /** Works out an answer with the options of every query. */
    static <T> T answer(
            Transaction tx,
            Cancellation cancellation,
            @Nullable String index,
            @Nullable Map<String, Object> config,
            Function<Query, T> work,
            Object... places) {
        return answer(tx, cancellation, index, config, OPTIONS, work, places);
    }

    /**
     * Works out an answer. If it names a node that the caller cannot get, either a commit has just deleted that, and the
     * answer is worked out again, or the caller may not read it, and it stays left out.
     */
    static <T> T answer(
            Transaction tx,
            Cancellation cancellation,
            @Nullable String index,
            @Nullable Map<String, Object> config,
            Set<String> known,
            Function<Query, T> work,
            Object... places) {
        return UserError.plainly(() -> {
            Options options = Options.of(config, known);
            IndexKind kind = Arguments.index(index == null ? options.text("index") : index);
            for (int attempt = 1; ; attempt++) {
                Snapshot snapshot = Venues.snapshot(tx, cancellation, options.text("venue"), places);
                Query query = new Query(tx, snapshot, kind, options, cancellation);
                T answer = work.apply(query);
                if (!query.missedAnEntity
                        || attempt == MOST_ATTEMPTS
                        || Catalogue.of(tx).isSettledAt(snapshot, cancellation)) {
                    return answer;
                }
            }
        });
    }

    /** For a call that names its venue and takes none of the queries' options. */
    static <T> T about(Transaction tx, Cancellation cancellation, @Nullable String venue, Function<Query, T> work) {
        return answer(tx, cancellation, null, Map.of("venue", UserError.plainly(() -> Venues.required(venue))), work);
    }

    Place place(Object place) {
        return positions.likeliest(place);
    }

    /** The node of the place's host, if it has one. */
    Optional<Node> host(Object place) {
        return Optional.ofNullable(positions.host(place))
                .map(snapshot.layout()::node)
                .map(this::node);
    }

    Walker walker() {
        return walker;
    }

    Navigator navigator() {
        if (navigator == null) {
            Indexes indexes = indexes();
            Integer gamma = Arguments.gamma(options);
            navigator = new Navigator(
                    walker,
                    indexes.walkable(),
                    () -> gamma == null ? indexes.router(kind, cancellation) : indexes.built(kind, gamma, cancellation),
                    cancellation);
        }
        return navigator;
    }

    Router router() {
        return navigator().router();
    }

    /** Those of the walker's profile. */
    Indexes indexes() {
        return snapshot.indexes().of(walker.profile());
    }

    ObjectFilter filter(Place from) {
        return ObjectFilter.of(options, walker.profile(), from);
    }

    ObjectSearch objectsFrom(Object place) {
        Position from = positions.read(place);
        return new ObjectSearch(navigator(), from, snapshot.objects(), filter(from.likeliest()), snapshot.network());
    }

    List<Point> points(List<Location> line) {
        return line.stream()
                .map(point -> Points.of(point, snapshot.venue().crs()))
                .toList();
    }

    /** The node as the caller has it; null if it cannot. */
    @Nullable
    Node node(String elementId) {
        Node node = entities().node(elementId);
        missedAnEntity |= node == null;
        return node;
    }

    @Nullable
    Relationship relationship(String elementId) {
        Relationship relationship = entities().relationship(elementId);
        missedAnEntity |= relationship == null;
        return relationship;
    }

    Entities entities() {
        if (entities == null) {
            entities = Catalogue.of(tx).entities(tx, snapshot);
        }
        return entities;
    }
}
