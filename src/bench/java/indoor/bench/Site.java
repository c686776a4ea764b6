package indoor.bench;

import indoor.geometry.Location;
import indoor.measure.RandomPoints;
import indoor.model.Buckets;
import indoor.model.Network;
import indoor.model.ObjectSet;
import indoor.model.Venue;
import indoor.plan.Plan;
import indoor.plan.PlanObject;
import indoor.plan.csv.CsvPlanReader;
import indoor.plan.source.Source;
import indoor.plan.synthetic.Recipe;
import indoor.plan.synthetic.SyntheticPlan;
import indoor.query.IndexKind;
import indoor.query.Router;
import indoor.support.Cancellation;
import indoor.support.Options;
import indoor.testing.SharedVenues;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jol.info.GraphStats;

/** A venue under test, with its indexes as they are asked for. */
final class Site {
    static final List<String> PAPERS_FOUR = List.of("cph", "hsm", "mzb", "syn5");

    /** Too many for any cache to flatter. */
    static final int RANDOM_POINTS = 8192;

    static final int DEFAULT_OBJECTS = 1500;
    static final int DEFAULT_K = 10;

    final String name;
    final Plan plan;
    final Venue venue;
    final Network network;
    private final Map<IndexKind, Router> routers = new EnumMap<>(IndexKind.class);

    Site(String name, Plan plan) {
        this.name = name;
        this.plan = plan;
        venue = Venue.of(plan);
        network = Network.of(venue);
    }

    /** From the folder of venues. */
    static Site read(String name) {
        return new Site(name, CsvPlanReader.read(Source.of(SharedVenues.FOLDER.resolve(name)), Options.NONE));
    }

    /** Takes the options of {@code indoor.generate}. */
    static Site generate(String name, Map<String, Object> options) {
        return new Site(name, SyntheticPlan.of(Recipe.of(Options.of(options, Recipe.OPTIONS)), Cancellation.NEVER));
    }

    Router router(IndexKind kind) {
        return routers.computeIfAbsent(kind.resolve(network), structure -> Router.of(network, structure));
    }

    /** The heap that an index takes beyond the venue, weighed rather than estimated. */
    long bytes(IndexKind kind) {
        return bytes(router(kind));
    }

    static long bytes(Router router) {
        return GraphStats.parseInstance(router.index(), router.network()).totalSize()
                - GraphStats.parseInstance(router.network()).totalSize();
    }

    /** The plan's first objects, and random ones where it has too few. */
    Buckets objects(int count) {
        List<PlanObject> objects = new ArrayList<>(
                plan.objects().subList(0, Math.min(count, plan.objects().size())));
        RandomPoints points = new RandomPoints(venue, 2);
        while (objects.size() < count) {
            objects.add(new PlanObject("random" + objects.size(), points.next(), null, Map.of()));
        }
        return ObjectSet.ofPlan(venue, objects).all();
    }

    Location[] randomPoints() {
        return new RandomPoints(venue, 1).next(RANDOM_POINTS);
    }
}
